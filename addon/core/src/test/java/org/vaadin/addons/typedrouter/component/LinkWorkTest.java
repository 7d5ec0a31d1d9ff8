package org.vaadin.addons.typedrouter.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.server.auth.DefaultAccessCheckDecisionResolver;
import com.vaadin.flow.server.auth.NavigationAccessChecker;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Two;

/** What a page's links cost follows what has changed. */
class LinkWorkTest extends MockApp {

    private final AtomicInteger checks = new AtomicInteger();

    private void openWithLinks(RouteNode root) {
        onEachUi(ui -> ui.addBeforeEnterListener(new NavigationAccessControl(
                List.<NavigationAccessChecker>of(context -> {
                    checks.incrementAndGet();
                    return context.allow();
                }),
                new DefaultAccessCheckDecisionResolver())));
        routes(root.children(route("one", One.class), route("items/:id", Item.class, Two.class)));
        open("/one");
    }

    private int checksOfAWrite(String key, String value) {
        history.roundTrip();
        checks.set(0);
        view(One.class).nav.setSearchParams(search -> search.with(key, value));
        history.roundTrip();
        return checks.get();
    }

    @Test
    void aSearchWriteAsksAccessControlAboutNoLinkThatItLeavesAsItIs() {
        openWithLinks(layout(Shell.class).retain("lang"));
        int withNoLinks = checksOfAWrite("page", "2");
        Link link = new NavLink("Item", new Item(1));
        link.setHideWhenDenied(true);
        view(Shell.class).add(link, SideNavs.hideWhenDenied(SideNavs.item("Item", new Item(2))));

        assertThat(checksOfAWrite("page", "3")).isEqualTo(withNoLinks);
        assertThat(checksOfAWrite("lang", "fi")).isGreaterThan(withNoLinks);
        assertThat(link.getElement().getAttribute("href")).isEqualTo("items/1?lang=fi");
    }

    @Test
    void aLinkThatComesToDependOnTheSearchFollowsIt() {
        openWithLinks(layout(Shell.class));
        Link toFragment = new Link("Notes", "/one");
        NavLink toPage = new NavLink("Second", "/one?page=2");
        view(Shell.class).add(toFragment, toPage);
        history.roundTrip();
        toFragment.setPath("#notes");
        toPage.setMatchSearch(true);

        checksOfAWrite("page", "2");

        assertThat(toFragment.getElement().getAttribute("href")).isEqualTo("one?page=2#notes");
        assertThat(toPage.getElement().hasAttribute("active")).isTrue();
    }
}
