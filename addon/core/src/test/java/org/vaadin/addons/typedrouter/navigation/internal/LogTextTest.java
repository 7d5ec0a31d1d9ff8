package org.vaadin.addons.typedrouter.navigation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.support.LogCapture;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Oops;
import org.vaadin.addons.typedrouter.support.Views.Shell;

/** A URL cannot start a line of its own in a log, or send a terminal its escapes. */
class LogTextTest extends MockApp {

    private static final String FORGED = "x%0D%0AERROR%20forged%1B%5B31m%E2%80%A8%E2%80%AE";

    public record Word(String id) implements Destination {}

    record Numeric(long id) {}

    public static class Confused extends Probe {
        public Confused() {
            nav.params(Numeric.class).get();
        }
    }

    public static class Restless extends Probe {
        public Restless() {
            nav.url().subscribe(url -> nav.setFragment(url.fragment().equals("a") ? "b" : "a"));
        }
    }

    @Test
    void eachMessageThatQuotesAUrlIsOneLineOfPrintableText() {
        routes(layout(Shell.class)
                .errorView(Oops.class)
                .children(
                        index(One.class),
                        route("words/:id", Word.class, Confused.class),
                        redirect("ping/:id", "/pong/:id"),
                        redirect("pong/:id", "/ping/:id"),
                        route("restless", Restless.class)));
        open("/");
        try (LogCapture log = new LogCapture()) {
            history.follow("/words/" + FORGED);
            history.follow("/ping/" + FORGED + "?q=" + FORGED);
            history.follow("/restless?q=" + FORGED);
            List<String> texts = new ArrayList<>(log.texts());
            errors.forEach(error -> texts.add(error.getMessage()));
            errors.clear();
            assertThat(texts)
                    .anyMatch(text -> text.contains("do not fit") && text.contains("forged"))
                    .anyMatch(text -> text.contains("redirects do not end") && text.contains("forged"))
                    .anyMatch(text -> text.contains("Subscribers keep changing") && text.contains("forged"))
                    .allMatch(text -> text.matches("[ -~]+"));
        }
    }
}
