package org.vaadin.addons.typedrouter.component;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.sidenav.SideNavItem;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavLinkTest extends ShopApp {

    @ParameterizedTest
    @CsvSource({
        "/products,         /products,           true,  true",
        "/products,         /products/15,        true,  false",
        "/products/,        /products?page=2#x,  true,  true",
        "/products/1,       /products/15,        false, false",
        "/products/15,      /products,           false, false",
        "/,                 /,                   true,  true",
        "/,                 /products,           false, false",
        "/labels/ä,         /labels/%c3%a4,      true,  true",
        "/labels/a,         /labels/a%2Fb,       false, false",
        "/products/7,       /old,                true,  true",
    })
    void aLinkIsActiveByWholeDecodedSegments(String to, String page, boolean active, boolean activeIfExact) {
        open(page);
        NavLink link = inShell(new NavLink("x", to));
        SideNavItem item = inShell(SideNavs.item("x", to));
        assertActive(link, active);
        assertThat(attribute(item, "data-active") != null).isEqualTo(active);

        NavLink exact = new NavLink("x", to);
        exact.setExact(true);
        SideNavItem exactItem = SideNavs.item("x", to);
        exactItem.setMatchNested(false);
        assertActive(inShell(exact), activeIfExact);
        assertThat(attribute(inShell(exactItem), "data-active") != null).isEqualTo(activeIfExact);
    }

    @ParameterizedTest
    @CsvSource({
        "/products?a=1&b=2, /products?b=2&a=1,     true,  true",
        "/products?a=1,     /products?b=2&a=1,     true,  false",
        "/products?a=1,     /products?a=2,         false, false",
        "/products?a=1,     /products?a=1&a=2,     false, false",
        "/products?a=1,     /products,             false, false",
    })
    void theSearchMatchesInAnyOrderOfKeys(String to, String page, boolean active, boolean activeIfExact) {
        open(page);
        NavLink link = inShell(new NavLink("x", to));
        assertActive(link, true);
        link.setMatchSearch(true);
        assertActive(link, active);
        link.setExact(true);
        assertActive(link, activeIfExact);
    }

    @Test
    void aDefaultThatALinkLeavesOutMustBeAbsent() {
        open("/products?page=2");
        NavLink first = inShell(new NavLink("First", new Products().with(new Filter(1, ""))));
        first.setMatchSearch(true);
        assertActive(first, false);
        first.follow();
        assertActive(first, true);
    }

    @Test
    void aSearchLinkIsActiveWhileItWouldChangeNothing() {
        open("/products?page=2");
        NavLink one = inShell(NavLink.toSearch("1", view(Catalog.class).filter, f -> f.withPage(1)));
        NavLink two = inShell(NavLink.toSearch("2", params -> params.with("page", "2")));
        assertActive(one, false);
        assertActive(two, true);
        one.follow();
        assertActive(one, true);
        assertActive(two, false);
    }

    @Test
    void aSideNavItemHasItsEscapesOnceAndRetainedKeys() {
        open("/?lang=fi");
        assertThat(inShell(SideNavs.item("x", new Label("ä"))).getPath()).isEqualTo("labels/%C3%A4?lang=fi");
    }

    @Test
    void bindingASideNavItemAgainEndsTheEarlierBinding() {
        open("/products");
        SideNavItem item = inShell(new SideNavItem("x"));
        Registration first = SideNavs.bind(item, new Products());
        Registration second = SideNavs.bind(item, "/labels/a");
        first.remove();
        history.follow("/labels/a?lang=fi");
        assertThat(item.getPath()).isEqualTo("labels/a?lang=fi");
        assertThat(attribute(item, "data-active")).isNotNull();

        second.remove();
        history.follow("/labels/a?lang=sv");
        assertThat(item.getPath()).isEqualTo("labels/a?lang=fi");
        assertThat(attribute(item, "data-active")).isNull();
    }

    @Test
    void sideNavItemsAndTabsHideWhileTheirTargetIsDenied() {
        open("/");
        SideNavItem item = inShell(SideNavs.hideWhenDenied(SideNavs.item("Admin", new Admin())));
        NavLink link = new NavLink("Admin", new Admin());
        link.setHideWhenDenied(true);
        Tab tab = inShell(new RouteTabs(link)).getTabAt(0);
        assertThat(List.of(item, tab)).noneMatch(Component::isVisible);

        access.admin = true;
        history.follow("/products");
        assertThat(List.of(item, tab, link)).allMatch(Component::isVisible);
    }

    @Test
    void routeTabsSelectTheMostSpecificActiveLink() {
        open("/products/1/reviews");
        RouteTabs tabs = inShell(
                new RouteTabs(new NavLink("Lamp", new Product(1)), new NavLink("Reviews", "/products/1/reviews")));
        assertThat(tabs.getSelectedIndex()).isEqualTo(1);
        history.follow("/products/1");
        assertThat(tabs.getSelectedIndex()).isEqualTo(0);
        history.follow("/");
        assertThat(tabs.getSelectedTab()).isNull();
        history.back();
        assertThat(tabs.getSelectedIndex()).isEqualTo(0);
    }

    @Test
    void aTabThatIsSelectedWithoutANavigationGoesBack() {
        open("/products/1");
        RouteTabs tabs =
                in(ProductFrame.class, new RouteTabs(new NavLink("Lamp", "."), new NavLink("Reviews", "reviews")));
        for (int attempt = 0; attempt < 2; attempt++) {
            tabs.setSelectedIndex(1);
            history.roundTrip();
            assertThat(tabs.getSelectedIndex()).isEqualTo(0);
        }
    }

    private void assertActive(NavLink link, boolean active) {
        assertThat(link.isActive()).isEqualTo(active);
        assertThat(attribute(link, "aria-current")).isEqualTo(active ? "page" : null);
        assertThat(link.getElement().hasAttribute("active")).isEqualTo(active);
    }
}
