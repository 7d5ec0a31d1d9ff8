package org.vaadin.addons.typedrouter.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.existing;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.sidenav.SideNav;
import com.vaadin.flow.component.sidenav.SideNavItem;
import com.vaadin.flow.i18n.I18NProvider;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnnotatedViewAccessChecker;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.MenuOptions;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.TestAccess;
import org.vaadin.addons.typedrouter.support.Views.Home;
import org.vaadin.addons.typedrouter.support.Views.Inner;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Three;
import org.vaadin.addons.typedrouter.support.Views.Two;

class RouteMenuTest extends MockApp {

    record Invoice(long id) implements Destination {}

    record Help() implements Destination {}

    @RolesAllowed("admin")
    public static class AdminOnly extends Probe {}

    @Route("help")
    @PageTitle("Help")
    @AnonymousAllowed
    public static class HelpView extends Probe {}

    @AnonymousAllowed
    public static class WithMenu extends Probe.Frame {
        final SideNav menu = SideNavs.fromRoutes();

        public WithMenu() {
            add(menu);
        }
    }

    public static class Texts implements I18NProvider {
        @Override
        public List<Locale> getProvidedLocales() {
            return List.of(Locale.ENGLISH, Locale.GERMAN);
        }

        @Override
        public String getTranslation(String key, Locale locale, Object... params) {
            return locale.equals(Locale.GERMAN) ? "Kunden" : "Customers";
        }
    }

    private final TestAccess access = new TestAccess(new AnnotatedViewAccessChecker());

    private void openAt(String url) {
        translations(new Texts());
        stock(HelpView.class);
        onEachUi(ui -> ui.addBeforeEnterListener(access));
        routes(
                layout(WithMenu.class)
                        .children(
                                route("settings")
                                        .title("Settings")
                                        .menu(MenuOptions.plain().withOrder(9))
                                        .children(route("users", AdminOnly.class)
                                                .title("Users")
                                                .menu()),
                                route("customers", Inner.class)
                                        .titleKey("customers")
                                        .menu(MenuOptions.icon(() -> new Span("icon"))
                                                .alsoCurrentAt(Invoice.class))
                                        .children(route(":id", Item.class, Shell.class)
                                                .children(route("notes", Two.class)
                                                        .title("Notes")
                                                        .menu())),
                                route("invoices/:id", Invoice.class, Three.class),
                                index(Home.class, One.class)
                                        .title("Home")
                                        .menu(MenuOptions.plain().withOrder(-1))),
                existing(Help.class, HelpView.class).menu());
        open(url);
    }

    /** Returns the items that show, with their paths, a star for the current one, and what is inside them in brackets. */
    private String menu() {
        history.roundTrip();
        return describe(view(WithMenu.class).menu.getItems());
    }

    private static String describe(List<SideNavItem> items) {
        return items.stream()
                .filter(Component::isVisible)
                .map(item -> {
                    String inside = describe(item.getItems());
                    return item.getLabel() + (item.getElement().hasAttribute("data-active") ? "*" : "") + " "
                            + item.getElement().getAttribute("path") + (inside.isEmpty() ? "" : " [" + inside + "]");
                })
                .collect(Collectors.joining(", "));
    }

    @Test
    void itemsAreInOrderAndAGroupWithNothingToOpenIsHidden() {
        openAt("/customers");

        assertThat(menu()).isEqualTo("Home ./, Customers* customers, Help help");
        assertThat(view(WithMenu.class).menu.getItems().get(1).getPrefixComponent())
                .isInstanceOf(Span.class);
    }

    @Test
    void aGroupShowsWithTheItemsThatTheUserMayOpen() {
        access.user = "admin";
        openAt("/settings/users");

        assertThat(menu()).endsWith("Settings null [Users* settings/users]");
    }

    @Test
    void anItemThatNeedsAPathValueShowsWhereThePageHasIt() {
        openAt("/customers/7");
        assertThat(menu()).contains("Customers* customers [Notes customers/7/notes]");

        history.follow("/customers/8/notes");
        assertThat(menu()).contains("Customers customers [Notes* customers/8/notes]");
    }

    @Test
    void anItemCanBeCurrentElsewhereWhoseIdItDoesNotTake() {
        openAt("/invoices/7");
        SideNavItem byHand = SideNavs.alsoCurrentAt(SideNavs.item("By hand", "/help"), Invoice.class);
        view(WithMenu.class).menu.addItem(byHand);
        assertThat(menu()).isEqualTo("Home ./, Customers* customers, Help help, By hand* help");

        history.follow("/");
        assertThat(menu()).isEqualTo("Home* ./, Customers customers, Help help, By hand help");
    }

    @Test
    void labelsTitlesAndBreadcrumbsFollowTheLocale() {
        openAt("/customers");
        RouteBreadcrumbs trail = new RouteBreadcrumbs();
        view(WithMenu.class).add(trail);
        history.roundTrip();

        UI.getCurrent().setLocale(Locale.GERMAN);

        assertThat(menu()).contains("Kunden* customers");
        assertThat(UI.getCurrent().getInternals().getTitle()).isEqualTo("Kunden");
        assertThat(trail.getElement().getTextRecursively()).contains("Kunden");
    }

    @Test
    void anItemWithNoLabelIsRefusedAtStartUp() {
        routes(route("a", One.class).menu());

        assertThatThrownBy(this::start).hasStackTraceContaining("has a menu item with no label");
    }
}
