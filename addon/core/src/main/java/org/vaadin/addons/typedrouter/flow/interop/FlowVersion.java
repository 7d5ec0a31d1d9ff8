package org.vaadin.addons.typedrouter.flow.interop;

import com.vaadin.flow.server.Version;

/** Refuses a Flow that is too old. It names no other class of Flow's, so it links against any. */
public final class FlowVersion {

    private FlowVersion() {}

    public static void requireSupported() {
        if (Version.getMajorVersion() < 24 || (Version.getMajorVersion() == 24 && Version.getMinorVersion() < 9)) {
            throw unsupported("upgrade Vaadin");
        }
    }

    static IllegalStateException unsupported(String remedy) {
        return new IllegalStateException("Typed Router does not work with Flow " + Version.getFullVersion()
                + ". It needs Vaadin 24.9 or 25; " + remedy + ".");
    }
}
