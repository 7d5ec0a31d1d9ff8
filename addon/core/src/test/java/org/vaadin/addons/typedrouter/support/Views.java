package org.vaadin.addons.typedrouter.support;

import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.validation.constraints.Positive;
import org.vaadin.addons.typedrouter.route.Destination;

/** Views and destinations that many tests share. All are open to anyone. */
public final class Views {

    private Views() {}

    public record Home() implements Destination {}

    public record Item(@Positive long id) implements Destination {}

    public record Detail(long id) implements Destination {}

    @AnonymousAllowed
    public static class Shell extends Probe.Frame {}

    @AnonymousAllowed
    public static class Inner extends Probe.Frame {}

    @AnonymousAllowed
    public static class One extends Probe {}

    @AnonymousAllowed
    public static class Two extends Probe {}

    @AnonymousAllowed
    public static class Three extends Probe {}

    public static class Oops extends Probe {}

    @AnonymousAllowed
    public static class Missing extends Probe {}

    public static class Spinner extends Probe {}
}
