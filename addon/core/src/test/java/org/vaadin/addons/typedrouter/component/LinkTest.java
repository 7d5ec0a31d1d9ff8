package org.vaadin.addons.typedrouter.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.NavigationTrigger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.support.Events;

class LinkTest extends ShopApp {

    @Test
    void aClickNavigatesAsARouterLinkDoes() {
        open("/");
        List<NavigationTrigger> triggers = new ArrayList<>();
        UI.getCurrent().addBeforeEnterListener(event -> triggers.add(event.getTrigger()));
        Link link = inShell(new Link("Lamp", new Product(42)));
        assertThat(attribute(link, "href")).isEqualTo("products/42");

        click(link);

        assertThat(history.entries()).containsExactly("/", "/products/42");
        assertThat(triggers).containsExactly(NavigationTrigger.ROUTER_LINK);
    }

    @Test
    void theHrefFollowsRetainedKeys() {
        open("/?lang=fi");
        Link link = inShell(new Link("Page 2", new Products().with(new Filter(2, ""))));
        assertThat(attribute(link, "href")).isEqualTo("products?page=2&lang=fi");

        view(Shell.class).nav.setSearchParams(params -> params.with("lang", "sv"));

        assertThat(link.getHref()).contains("products?page=2&lang=sv");
        assertThat(attribute(link, "href")).isEqualTo("products?page=2&lang=sv");
    }

    @Test
    void aRelativePathIsReadFromTheRouteThatTheLinkIsIn() {
        open("/products/1/reviews");
        Link up = in(ProductFrame.class, new Link("Up", ".."));
        Link sibling = in(Reviews.class, new Link("Photo", "../photo"));
        assertThat(attribute(up, "href")).isEqualTo("products");
        assertThat(attribute(sibling, "href")).isEqualTo("products/1/photo");
    }

    @Test
    void optionsApplyToTheHrefAndTheEntry() {
        open("/");
        Link link = inShell(new Link("Lamp", new Product(42)));
        link.setOptions(NavigateOptions.replace().withFragment("top").withState(new Origin("menu")));
        assertThat(attribute(link, "href")).isEqualTo("products/42#top");

        link.follow();

        assertThat(history.entries()).containsExactly("/products/42#top");
        assertThat(view(Overview.class).nav.state(Origin.class).get()).contains(new Origin("menu"));
    }

    @Test
    void aMaskedLinkShowsItsMask() {
        open("/");
        Link link = inShell(new Link("Reviews", "/products/42/reviews"));
        link.setOptions(NavigateOptions.push().withMask(new Product(42)));
        assertThat(attribute(link, "href")).isEqualTo("products/42");

        link.follow();

        assertThat(history.url()).isEqualTo("/products/42");
        assertThat(views()).endsWith("Reviews");
    }

    @Test
    void aSearchLinkWritesWithNoNavigation() {
        open("/products?x=1&lang=fi");
        Link link = in(
                Catalog.class,
                Link.toSearch("Next", params -> params.with("page", "2").without("lang")));
        assertThat(attribute(link, "href")).isEqualTo("products?x=1&page=2");
        Events.clear();

        click(link);

        assertThat(history.entries()).containsExactly("/products?x=1&lang=fi", "/products?x=1&page=2");
        assertThat(Events.take()).isEmpty();
    }

    @Test
    void aTypedSearchLinkIsDisabledWhileItsResultIsInvalid() {
        open("/products?page=2");
        Link previous =
                in(Catalog.class, Link.toSearch("Previous", view(Catalog.class).filter, f -> f.withPage(f.page() - 1)));
        assertThat(attribute(previous, "href")).isEqualTo("products");
        assertThat(attribute(previous, "aria-disabled")).isNull();

        click(previous);
        click(previous);

        assertThat(history.entries()).containsExactly("/products?page=2", "/products");
        assertThat(attribute(previous, "href")).isNull();
        assertThat(attribute(previous, "aria-disabled")).isEqualTo("true");

        history.back();
        assertThat(attribute(previous, "href")).isEqualTo("products");
    }

    @Test
    void aLinkInADisabledParentLeadsNowhere() {
        open("/");
        Link link = new Link("Lamp", new Product(42));
        Div parent = inShell(new Div(link));

        parent.setEnabled(false);
        link.follow();
        assertThat(attribute(link, "href")).isNull();
        assertThat(history.url()).isEqualTo("/");

        parent.setEnabled(true);
        assertThat(attribute(link, "href")).isEqualTo("products/42");
    }

    @Test
    void aLinkCanBeRetargeted() {
        open("/");
        Link link = inShell(Link.external("Docs", "https://example.com/docs"));
        assertThat(link.getElement().getAttributeNames())
                .contains("router-ignore")
                .doesNotContain("data-typed-link");
        assertThat(attribute(link, "href")).isEqualTo("https://example.com/docs");

        link.setDestination(new Label("a/b ä"));
        assertThat(attribute(link, "href")).isEqualTo("labels/a%2Fb%20%C3%A4");
        assertThat(link.getElement().getAttributeNames())
                .contains("data-typed-link")
                .doesNotContain("router-ignore");

        link.setPath("/");
        assertThat(attribute(link, "href")).isEqualTo("./");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "javascript:alert(1)",
                "JaVaScRiPt:alert(1)",
                " javascript:alert(1)",
                "\u0001javascript:alert(1)",
                "java\tscript:alert(1)",
                "java\nscript:alert(1)",
                "javascript://https://example.com/%0aalert(1)",
                "data:text/html,x",
                "vbscript:x",
                "blob:https://example.com/1",
                "file:///x",
                "//example.com",
                "/\\example.com",
                "\t//example.com"
            })
    void noKindOfLinkTakesAScriptOrAnUnnamedScheme(String url) {
        open("/");
        assertThatThrownBy(() -> Link.external("x", url)).hasMessageContaining("must start with http://");
        assertThatThrownBy(() -> new Link("x", url)).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"http://example.com", "HTTPS://example.com/ä?x=1#y", "mailto:a@example.com", "tel:+15550100"})
    void anExternalUrlIsKeptAsItIs(String url) {
        open("/");
        assertThat(attribute(inShell(Link.external("x", url)), "href")).isEqualTo(url);
    }

    @Test
    void aControlCharacterInAPathIsEscapedSoThatNoBrowserSkipsIt() {
        open("/");
        assertThat(attribute(inShell(new Link("x", "/\t/example.com")), "href")).isEqualTo("%09/example.com");
    }

    @Test
    void aBadTargetFailsWhereTheLinkIsMade() {
        open("/");
        assertThatThrownBy(() -> new Link("x", new Product(-1))).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> new Link("x", "https://example.com")).hasMessageContaining("Link.external");
    }

    @Test
    void aLinkHidesWhileItsTargetIsDenied() {
        open("/");
        Link link = new Link("Admin", new Admin());
        link.setHideWhenDenied(true);
        inShell(link);
        assertThat(link.isVisible()).isFalse();
        assertThat(attribute(link, "href")).isNull();

        link.setVisible(true);
        assertThat(link.isVisible()).isFalse();

        access.admin = true;
        history.follow("/products");
        assertThat(link.isVisible()).isTrue();
    }

    @Test
    void aLinkThatTheApplicationHasHiddenStaysHidden() {
        open("/");
        Link link = new Link("Lamp", new Product(42));
        link.setHideWhenDenied(true);
        link.setVisible(false);
        inShell(link).follow();
        assertThat(link.isVisible()).isFalse();
        assertThat(history.url()).isEqualTo("/");
    }

    @Test
    void aPreloadEventCountsOnlyWhilePreloadingIsOn() {
        open("/");
        Link link = inShell(new Link("Lamp", new Product(42)));
        fire(link, "typed-preload");
        assertThat(Events.take("load")).isEmpty();

        link.setPreload(Preload.INTENT);
        assertThat(attribute(link, "data-preload")).isEqualTo("intent");
        fire(link, "typed-preload");
        assertThat(Events.take("load")).containsExactly("load 42");
        assertThat(history.url()).isEqualTo("/");

        link.follow();
        assertThat(history.url()).isEqualTo("/products/42");
        assertThat(Events.take("load")).isEmpty();
    }

    @Test
    void aClickCountsThoughTheLinkWasDetachedBeforeItArrived() {
        open("/");
        Link link = inShell(new Link("Lamp", new Product(42)));
        link.removeFromParent();
        history.roundTrip();
        click(link);
        assertThat(history.entries()).containsExactly("/", "/products/42");
    }

    @Test
    void aClickOnADisabledOrHiddenLinkOrOnOneOfAViewThatIsGoneDoesNothing() {
        open("/products/1/reviews");
        Link disabled = inShell(new Link("Lamp", new Product(42)));
        disabled.setEnabled(false);
        Link hidden = inShell(new Link("Lamp", new Product(42)));
        hidden.setVisible(false);
        Link gone = in(Reviews.class, new Link("Lamp", new Product(42)));
        history.follow("/");
        Stream.of(disabled, hidden, gone).forEach(this::click);
        assertThat(history.url()).isEqualTo("/");
    }
}
