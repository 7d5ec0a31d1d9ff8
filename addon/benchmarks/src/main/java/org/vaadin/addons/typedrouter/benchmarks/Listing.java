package org.vaadin.addons.typedrouter.benchmarks;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Input;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.Map;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;

/** One page with a filter, written with the add-on and without. Each shows the page number and the search text. */
public final class Listing {
    static final String PATH = "products";

    private Listing() {}

    public record Filter(
            @UrlKey("q") @Size(max = 100) @UrlDefault("") String text,
            @Min(1) @UrlDefault("1") int page,
            boolean inStock) {}

    /** What both have in common. */
    @RolesAllowed(Tab.ROLE)
    public abstract static class Page extends Div {
        final Span summary = new Span();
        final NativeButton next = new NativeButton("Next");

        Page() {
            add(summary, next, new Input());
        }

        /** Adds rows until the view has this many components. */
        final void growTo(int components) {
            for (int count = 4; count < components; count += 4) {
                add(new Div(new Span("Row " + count), new Input(), new NativeButton("Open")));
            }
            Check.equal("The number of components", (long) components, count(this));
        }

        final void show(String text, int page, boolean inStock) {
            summary.setText(summaryOf(text, page, inStock));
        }

        private static long count(Component component) {
            return 1 + component.getChildren().mapToLong(Page::count).sum();
        }
    }

    public static final class Typed extends Page {
        final SearchState<Filter> filter = SearchState.of(this, Filter.class);
        final SearchParam<Integer> page = filter.param(Filter::page);

        public Typed() {
            filter.subscribe(now -> show(now.text(), now.page(), now.inStock()));
            next.addClickListener(click -> page.update(number -> number + 1));
        }
    }

    @Route(PATH)
    public static final class Stock extends Page implements BeforeEnterObserver {
        private String text = "";
        private int page = 1;
        private boolean inStock;

        public Stock() {
            next.addClickListener(click -> go(text, page + 1, inStock));
        }

        void go(String text, int page, boolean inStock) {
            UI.getCurrent()
                    .navigate(
                            UI.getCurrent().getActiveViewLocation().getPath(),
                            QueryParameters.simple(Map.of(
                                    "q", text, "page", Integer.toString(page), "inStock", Boolean.toString(inStock))));
        }

        @Override
        public void beforeEnter(BeforeEnterEvent event) {
            QueryParameters query = event.getLocation().getQueryParameters();
            text = query.getSingleParameter("q").orElse("");
            page = query.getSingleParameter("page").map(Integer::parseInt).orElse(1);
            inStock = query.getSingleParameter("inStock")
                    .map(Boolean::parseBoolean)
                    .orElse(false);
            show(text, page, inStock);
        }
    }

    static String summaryOf(String text, int page, boolean inStock) {
        return "Page " + page + " of " + text + (inStock ? " in stock" : "");
    }

    static Tab openTyped() {
        return new Tab(Server.typed(route(PATH, Typed.class)), PATH);
    }

    static Tab openStock() {
        return new Tab(Server.stock(routes -> routes.setAnnotatedRoute(Stock.class)), PATH);
    }
}
