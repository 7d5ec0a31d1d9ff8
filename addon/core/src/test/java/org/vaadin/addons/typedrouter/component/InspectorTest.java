package org.vaadin.addons.typedrouter.component;

import static com.github.mvysny.kaributesting.v10.LocatorJ._assertNone;
import static com.github.mvysny.kaributesting.v10.LocatorJ._assertOne;
import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.lazy;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Input;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinService;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.component.internal.inspector.InspectorPanel;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.Probe;

class InspectorTest extends ShopApp {

    @Route("stock")
    public static class StockView extends Probe {}

    private Inspector inspector;

    private void inspect(String url) {
        open(url);
        inspector = inShell(new Inspector());
        toggle();
    }

    private void toggle() {
        _click(_get(NativeButton.class, spec -> spec.withText("Routes")));
        history.roundTrip();
    }

    private static Stream<Element> below(Element element) {
        return element.isTextNode()
                ? Stream.empty()
                : Stream.concat(Stream.of(element), element.getChildren().flatMap(InspectorTest::below));
    }

    private List<String> section(String title) {
        history.roundTrip();
        return below(UI.getCurrent().getElement())
                .filter(element -> element.getTag().equals("table")
                        && element.getChild(0).getText().equals(title))
                .flatMap(table -> table.getChild(1).getChildren())
                .map(row -> (row.hasAttribute("aria-current") ? "*" : "")
                        + row.getChild(0).getText().strip() + ": "
                        + row.getChild(1).getText())
                .toList();
    }

    private List<String> explain(String url) {
        _setValue(_get(Input.class), url);
        return section("Explanation");
    }

    @Test
    void itShowsTheStateOfThePageAndFollowsIt() {
        inspect("/products?page=0&text=%3Cb%3E");
        assertThat(section("Search")).containsExactly("Filter: Filter[page=1, text=<b>]");
        assertThat(section("Violations")).containsExactly("Filter: page=\"0\": must be greater than or equal to 1");

        history.follow("/products/42/reviews");

        assertThat(section("Current"))
                .containsExactly(
                        "URL: /products/42/reviews",
                        "Route: /products/:id/reviews (Shell > ProductFrame > Reviews)",
                        "Status: IDLE");
        assertThat(section("Path values")).containsExactly("id: 42", "Product: Product[id=42]");
        assertThat(section("Loaders")).singleElement().asString().matches("NameLoader: \\d+ ms, for Product\\[id=42]");
        assertThat(section("Kept views")).containsExactly("Catalog: /products");
        assertThat(section("Route tree"))
                .contains(
                        "*/products/:id: ProductFrame, as Product, guard LoggingGuard, loader NameLoader",
                        "/old: redirect");
    }

    @Test
    void aPreloadShowsInTheCache() {
        inspect("/");
        Link link = new Link("x", new Product(5));
        link.setPreload(Preload.INTENT);
        fire(inShell(link), "typed-preload");
        _click(_get(NativeButton.class, spec -> spec.withText("Refresh")));
        assertThat(section("Cache")).singleElement().asString().endsWith("for Product[id=5]");
    }

    @Test
    void itExplainsAUrlWithoutRunningAnything() {
        stock(StockView.class);
        routes(lazy("later", () -> {
            Events.add("discovered");
            return RouteTree.of(index(Home.class));
        }));
        inspect("/");
        Events.clear();

        assertThat(explain("products/42"))
                .contains(
                        "Result: matches /products/:id (Shell > ProductFrame > Overview)",
                        "*/products/:id: chosen",
                        "id: 42",
                        "Guard: LoggingGuard, not run");
        assertThat(explain("/products/-1"))
                .contains("Result: no route matches")
                .anyMatch(row -> row.startsWith("/products/:id: turned down") && row.contains("greater than 0"));
        assertThat(explain("http://localhost:8080/products?page=x"))
                .anyMatch(row -> row.startsWith("Violation: page=\"x\""));
        assertThat(explain("/admin")).contains("Access: denied for the current user");
        assertThat(explain("/old")).first().asString().startsWith("Result: is redirected by /old");
        assertThat(explain("/stock")).containsExactly("Result: Flow's own route to StockView");
        assertThat(explain("/later/x")).first().asString().contains("discovered on the first visit");
        assertThat(explain("/a/../b")).first().asString().contains("not a path of the application");
        assertThat(Events.take()).isEmpty();
    }

    @Test
    void closingItRemovesThePanel() {
        inspect("/");
        toggle();
        assertThat(below(UI.getCurrent().getElement()).map(Element::getTag))
                .containsOnlyOnce("button")
                .doesNotContain("aside");
    }

    @Test
    void itsButtonAndPanelGoWhenItIsHiddenOrRemoved() {
        inspect("/");
        inspector.setVisible(false);
        _assertNone(NativeButton.class);
        inspector.setVisible(true);
        _assertOne(InspectorPanel.class);
        inspector.removeFromParent();
        _assertNone(NativeButton.class);
    }

    @Test
    void inProductionItIsEmptyAndHasNoHandle() {
        System.setProperty("vaadin.productionMode", "true");
        try {
            open("/");
            assertThat(VaadinService.getCurrent().getDeploymentConfiguration().isProductionMode())
                    .isTrue();
            inspector = inShell(new Inspector());
            _assertNone(NativeButton.class);
            assertThat(ComponentUtil.getData(inspector, Owner.class)).isNull();
        } finally {
            System.clearProperty("vaadin.productionMode");
        }
    }
}
