package org.vaadin.addons.typedrouter.component;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RouteBreadcrumbsTest extends ShopApp {

    @Test
    void eachTitledRouteAboveThePageIsALink() {
        open("/products/42/reviews?lang=fi");
        assertThat(trail(inShell(new RouteBreadcrumbs())))
                .containsExactly("Products -> products?lang=fi", "Lamp 42 -> products/42?lang=fi", "Reviews (page)");
    }

    @Test
    void theTrailFollowsTheUrlAndLoaderData() {
        open("/products/42");
        RouteBreadcrumbs crumbs = inShell(new RouteBreadcrumbs());
        NameLoader.prefix = "Desk ";
        view(Shell.class).nav.revalidate();
        assertThat(trail(crumbs)).containsExactly("Products -> products", "Desk 42 (page)");
        history.follow("/");
        assertThat(trail(crumbs)).isEmpty();
    }

    @Test
    void anIndexWithItsParentsTitleIsOneCrumb() {
        open("/products");
        assertThat(trail(inShell(new RouteBreadcrumbs()))).containsExactly("Products (page)");
    }

    @Test
    void aRouteWithNoPageIsNoLinkAndATitleIsText() {
        open("/labels/%3Cb%3Ex");
        assertThat(trail(inShell(new RouteBreadcrumbs()))).containsExactly("Labels", "<b>x (page)");
    }

    private List<String> trail(RouteBreadcrumbs crumbs) {
        history.roundTrip();
        return crumbs.getElement()
                .getChild(0)
                .getChildren()
                .map(item -> item.getChild(0))
                .map(label -> label.getText()
                        + (label.hasAttribute("href") ? " -> " + label.getAttribute("href") : "")
                        + (label.hasAttribute("aria-current") ? " (" + label.getAttribute("aria-current") + ")" : ""))
                .toList();
    }
}
