package org.vaadin.addons.typedrouter.navigation.internal.environment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.server.VaadinSession;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.Views.Home;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Three;
import org.vaadin.addons.typedrouter.support.Views.Two;

class LocaleWatcherTest extends MockApp {

    public static class Greeting implements RouteLoader<Home, String> {
        @Override
        public String load(Home none, LoadContext context) {
            return "hello in " + context.locale();
        }
    }

    public static class Titled extends Probe implements HasDynamicTitle {
        @Override
        public String getPageTitle() {
            return "view in " + getLocale();
        }
    }

    private void openAt(String url) {
        routes(
                route("loaded", One.class).loader(Greeting.class).title(match -> match.data(Greeting.class)),
                route("computed", Two.class)
                        .title(match -> "route in " + UI.getCurrent().getLocale()),
                route("dynamic", Titled.class),
                route("fixed", Three.class).title("Fixed"));
        open(url);
    }

    private String title() {
        history.roundTrip();
        return UI.getCurrent().getInternals().getTitle();
    }

    @Test
    void loadersRunAgainAndTheViewStays() {
        openAt("/loaded");
        List<String> heard = new ArrayList<>();
        view(One.class).nav.data(Greeting.class).subscribe(heard::add);
        history.roundTrip();
        Events.clear();

        UI.getCurrent().setLocale(Locale.GERMAN);
        history.roundTrip();
        VaadinSession.getCurrent().setLocale(Locale.FRENCH);
        history.roundTrip();

        assertThat(heard).containsExactly("hello in en", "hello in de", "hello in fr");
        assertThat(Events.take()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"/loaded, hello in de", "/computed, route in de", "/dynamic, view in de"})
    void theTitleFollows(String url, String title) {
        openAt(url);
        UI.getCurrent().setLocale(Locale.GERMAN);
        assertThat(title()).isEqualTo(title);
    }

    @Test
    void aTitleThatTheApplicationHasSetStays() {
        openAt("/fixed");
        UI.getCurrent().getPage().setTitle("Mine");
        UI.getCurrent().setLocale(Locale.GERMAN);
        assertThat(title()).isEqualTo("Mine");
    }
}
