package org.vaadin.addons.typedrouter.demo.slow;

import com.vaadin.flow.spring.annotation.SpringComponent;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import org.vaadin.addons.typedrouter.demo.Pages.Slow;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;

/** Takes 300 ms, and says when it started. A loader is named by its class, so each route has a subclass. */
public abstract class SlowLoader implements RouteLoader<Slow, SlowLoader.Run> {

    /** What was loaded, and when. */
    public record Run(int number, String start, String end) {}

    private static final Duration PRETENDED_WORK = Duration.ofMillis(300);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HH:mm:ss.SSS").withZone(ZoneId.systemDefault());

    @Override
    public Run load(Slow slow, LoadContext context) throws InterruptedException {
        Instant start = Instant.now();
        Thread.sleep(PRETENDED_WORK.toMillis());
        return new Run(slow.n(), TIME.format(start), TIME.format(Instant.now()));
    }

    @SpringComponent
    public static class Outer extends SlowLoader {}

    @SpringComponent
    public static class Middle extends SlowLoader {}

    @SpringComponent
    public static class Inner extends SlowLoader {}
}
