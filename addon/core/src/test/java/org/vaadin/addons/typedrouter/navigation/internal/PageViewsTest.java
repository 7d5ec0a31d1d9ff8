package org.vaadin.addons.typedrouter.navigation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.NavigationListener;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.support.Forms;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

class PageViewsTest extends Forms {

    private final List<String> seen = new ArrayList<>();

    @Route("stock")
    @PageTitle("Stock")
    public static class Stock extends Div {}

    @BeforeEach
    void count() {
        stock(Stock.class);
        routes(RouteTree.redirect("old", "/forms/2"));
        configure(settings -> settings.withListener(NavigationListener.ofPageViews(page -> seen.add(String.join(
                " ",
                page.action() + (page.isReload() ? " again" : ""),
                page.url().toString(),
                page.previousUrl().map(AppUrl::toString).orElse("-"),
                page.pattern().orElse("-"),
                page.error().isPresent() ? page.outcome().name() : "'" + page.title() + "'")))));
    }

    @Test
    void eachPageThatIsSeenIsReportedOnceWithHowItWasReached() {
        open("/forms/1");
        Navigator nav = view(Form.class).nav;
        nav.setSearchParams(SearchParams.of("page", "2"));
        history.roundTrip();
        nav.revalidate();
        nav.navigate("/forms/1?page=2", NavigateOptions.replace());
        history.follow("/old");
        nav = view(Form.class).nav;
        nav.navigate("/");
        UI.getCurrent().navigate(Stock.class);
        history.back();
        history.follow("/nowhere");
        reload();
        assertThat(seen)
                .containsExactly(
                        "POP /forms/1 - /forms/:id ''",
                        "PUSH /forms/2 /forms/1?page=2 /forms/:id ''",
                        "PUSH /stock /forms/2 /stock 'Stock'",
                        "POP /forms/2 /stock /forms/:id ''",
                        "PUSH /nowhere /forms/2 - NOT_FOUND",
                        "POP again /nowhere - - NOT_FOUND");
    }

    @Test
    void aPendingViewAndANavigationThatIsCalledOffAreNone() {
        openAndType("/forms/1");
        history.follow("/");
        questions.get(0).stay();
        view(Form.class).field.clear();
        slow = true;
        history.follow("/pending");
        clock.advance(1000);
        history.roundTrip();
        assertThat(views()).contains("Spinner");
        assertThat(seen).hasSize(1);

        executor.runAll();
        clock.advance(1000);
        history.roundTrip();
        assertThat(seen).endsWith("PUSH /pending /forms/1 /pending ''").hasSize(2);
    }
}
