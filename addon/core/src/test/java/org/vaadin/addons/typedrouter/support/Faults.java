package org.vaadin.addons.typedrouter.support;

import java.io.IOException;
import java.util.stream.Stream;

/** Throws as Kotlin and Lombok can: anything, whatever the method declares. */
public final class Faults {

    private Faults() {}

    /** Returns an unchecked exception, a checked one and an error. */
    public static Stream<Throwable> kinds() {
        return Stream.of(
                new IllegalStateException("fault"), new IOException("fault"), new NoClassDefFoundError("fault"));
    }

    @SuppressWarnings("unchecked")
    public static <T extends Throwable> RuntimeException raise(Throwable fault) throws T {
        throw (T) fault;
    }
}
