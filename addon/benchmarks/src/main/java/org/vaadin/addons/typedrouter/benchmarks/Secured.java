package org.vaadin.addons.typedrouter.benchmarks;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.RouteParameters;
import com.vaadin.flow.router.RouterLink;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.component.NavLink;
import org.vaadin.addons.typedrouter.route.RouteNode;

/** The pages of {@link Siblings} and {@link Listing} as in a real application: with 1,000 routes, access control and links. */
final class Secured {

    static final String LISTING = "shop/sales/" + Listing.PATH;
    private static final int ROUTES = 1000;
    private static final int HIDDEN_WHEN_DENIED = 20;

    private Secured() {}

    /** Opens a page whose outermost layout has links to as many orders. */
    static Tab openTyped(String path, int links, boolean hideSome) {
        RouteNode[] routes = Stream.concat(
                        Stream.of(ManyRoutes.typed(ROUTES)),
                        Stream.of(Siblings.tree(route(Listing.PATH, Listing.Typed.class))))
                .toArray(RouteNode[]::new);
        return withLinks(new Tab(Server.typed(routes).secured(), path), links, id -> {
            NavLink link = new NavLink("Order " + id, new Siblings.Order(id));
            link.setHideWhenDenied(hideSome && id <= HIDDEN_WHEN_DENIED);
            return link;
        });
    }

    static Tab openStock(String path, int links) {
        Server server = ManyRoutes.stock(ROUTES)
                .with(Siblings::register)
                .with(routes -> routes.setRoute(
                        LISTING,
                        Listing.Stock.class,
                        List.of(Siblings.StockInner.class, Siblings.StockMiddle.class, Siblings.StockOuter.class)));
        return withLinks(
                new Tab(server.secured(), path),
                links,
                id -> new RouterLink(
                        "Order " + id, Siblings.StockOrderView.class, new RouteParameters("id", Integer.toString(id))));
    }

    private static Tab withLinks(Tab tab, int count, IntFunction<Component> link) {
        tab.enter();
        List<Component> links = IntStream.rangeClosed(1, count).mapToObj(link).toList();
        ((Siblings.Frame) tab.ui.getActiveRouterTargetsChain().get(3)).add(new Div(links.toArray(Component[]::new)));
        tab.respond();
        Check.equal(
                "The links that show with a target",
                (long) count,
                links.stream()
                        .filter(each -> each.isVisible() && each.getElement().hasAttribute("href"))
                        .count());
        tab.leave();
        return tab;
    }
}
