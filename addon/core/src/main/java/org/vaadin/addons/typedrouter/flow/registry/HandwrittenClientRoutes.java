package org.vaadin.addons.typedrouter.flow.registry;

import com.vaadin.flow.server.VaadinService;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/**
 * Whether an application has React routes that only its {@code routes.tsx} names. One that has Hilla's file routes often has that file for
 * other reasons, so it does not count there.
 */
record HandwrittenClientRoutes(boolean exist) {

    static boolean existIn(VaadinService service) {
        if (!service.getDeploymentConfiguration().isProductionMode()) {
            return inFolder(service.getDeploymentConfiguration().getFrontendFolder());
        }
        return service.getContext()
                .getAttribute(HandwrittenClientRoutes.class, () -> inBundle(service))
                .exist();
    }

    static boolean inFolder(File frontend) {
        return new File(frontend, "routes.tsx").exists() && !new File(frontend, "views").exists();
    }

    /** The bundle's statistics have a key for each file of the front-end folder that went into it. */
    private static HandwrittenClientRoutes inBundle(VaadinService service) {
        try (InputStream file = service.getClassLoader().getResourceAsStream("META-INF/VAADIN/config/stats.json")) {
            String stats = file == null ? "" : new String(file.readAllBytes(), StandardCharsets.UTF_8);
            return new HandwrittenClientRoutes(stats.contains("\"routes.tsx\"") && !stats.contains("\"views/"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
