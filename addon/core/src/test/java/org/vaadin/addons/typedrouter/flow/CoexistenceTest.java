package org.vaadin.addons.typedrouter.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.existing;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.HasUrlParameter;
import com.vaadin.flow.router.Layout;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.PreserveOnRefresh;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import com.vaadin.flow.router.RouterLink;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.menu.MenuConfiguration;
import com.vaadin.flow.server.startup.ApplicationRouteRegistry;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.Missing;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

class CoexistenceTest extends MockApp {

    record Account(String name) implements Destination {}

    record Numbered(int number) implements Destination {}

    @Route(value = "account/:name", layout = Shell.class)
    public static class AccountView extends Probe {}

    @Route("numbered")
    public static class NumberedView extends Probe implements HasUrlParameter<Integer> {
        @Override
        public void setParameter(BeforeEvent event, Integer parameter) {}
    }

    @Menu(title = "Listed")
    public static class Listed extends Probe {}

    public static class Forwarding extends Probe {
        @Override
        public void beforeEnter(BeforeEnterEvent event) {
            event.forwardTo(AccountView.class, new RouteParameters("name", "kim"));
        }
    }

    @Layout("auto")
    public static class Auto extends Probe.Frame {}

    @Route("auto")
    public static class InAuto extends Probe {}

    @PreserveOnRefresh
    public static class Preserved extends Probe {
        final List<AppUrl> heard = new ArrayList<>();

        public Preserved() {
            nav.url().subscribe(heard::add);
        }
    }

    private void openMixed(String url) {
        stock(AccountView.class, NumberedView.class, InAuto.class);
        routes(
                layout(Shell.class)
                        .children(
                                route("items/:id", Item.class, One.class),
                                route("listed", Listed.class),
                                route("forwarding", Forwarding.class),
                                route("preserved", Preserved.class),
                                route("*", Missing.class)),
                existing(Account.class, AccountView.class),
                existing(Numbered.class, NumberedView.class));
        open(url);
    }

    @Test
    void aStockViewGetsTypedLinksAndValuesAndSharesALayout() {
        openMixed("/items/1");
        Shell shell = view(Shell.class);
        shell.nav.navigate(new Account("å b"));
        assertThat(history.url()).isEqualTo("/account/%C3%A5%20b");
        assertThat(shell.outlet.getContent()).contains(view(AccountView.class));
        assertThat(view(AccountView.class).nav.params(Account.class).get()).isEqualTo(new Account("å b"));
        shell.nav.navigate(new Numbered(5));
        assertThat(view(NumberedView.class).nav.params(Numbered.class).get()).isEqualTo(new Numbered(5));
    }

    @Test
    void flowsOwnLinksMenusAndNavigationReachTypedRoutes() {
        openMixed("/account/kim");
        assertThat(new RouterLink(One.class, new RouteParameters("id", "7")).getHref())
                .isEqualTo("items/7");
        assertThat(MenuConfiguration.getMenuEntries())
                .extracting(entry -> entry.path())
                .containsExactly("/listed");
        assertThat(UI.getCurrent().navigate(One.class, new RouteParameters("id", "7")))
                .contains(view(One.class));
        history.follow("/forwarding");
        assertThat(history.entries()).containsExactly("/account/kim", "/items/7", "/account/kim");
    }

    @Test
    void anAutomaticLayoutAppliesToAStockViewThatIsReachedFromATypedOne() {
        openMixed("/items/1");
        ApplicationRouteRegistry.getInstance(VaadinService.getCurrent().getContext())
                .setLayout(Auto.class);
        history.follow("/auto");
        assertThat(views()).containsExactly("Auto", "InAuto");
    }

    @Test
    void aPreservedViewKeepsItsInstanceAndItsHandlesFollowTheNewUi() {
        openMixed("/preserved");
        Preserved preserved = view(Preserved.class);
        reload();
        assertThat(view(Preserved.class)).isSameAs(preserved);
        preserved.nav.setSearchParams(SearchParams.of("a", "1"));
        assertThat(history.url()).isEqualTo("/preserved?a=1");
        assertThat(preserved.heard).extracting(AppUrl::toString).containsExactly("/preserved", "/preserved?a=1");
    }

    @Test
    void aClashWithAStockRouteStopsTheStartUp() {
        stock(AccountView.class);
        routes(route("account/:id", Item.class, One.class));
        assertThatThrownBy(this::start)
                .isInstanceOf(DeclarationException.class)
                .hasMessageContainingAll(One.class.getName(), AccountView.class.getName(), "existing(");
    }
}
