package org.vaadin.addons.typedrouter.flow.registry;

import java.util.Collection;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.route.internal.Tree;
import org.vaadin.addons.typedrouter.schema.DeclarationException;

/** Finds the routes that the annotation processor has generated, and notices when it has not run. */
public final class GeneratedRoutes {

    private GeneratedRoutes() {}

    /** They have a service file of their own, as a build would overwrite a shared one with the application's. */
    public static Tree load(@Nullable ClassLoader classes) {
        return new Tree(ServiceLoader.load(TypedRoutes.Generated.class, classes).stream()
                .flatMap(provider -> ((Tree) provider.get().routes()).nodes().stream())
                .toList());
    }

    public static boolean exist(ClassLoader classes) {
        return ServiceLoader.load(TypedRoutes.Generated.class, classes).stream()
                .findAny()
                .isPresent();
    }

    /** Throws unless each of the annotated classes is a view of the generated routes. */
    public static void requireAll(Collection<String> annotated, Tree generated) {
        Set<String> missing = new TreeSet<>(annotated);
        generated.views().forEach(view -> missing.remove(view.getName()));
        if (!missing.isEmpty()) {
            throw new DeclarationException(
                    String.join(", ", missing) + " has @TypedRoute, but no route was generated for it."
                            + " Add org.vaadin.addons.typedrouter:typed-router-processor to the annotationProcessorPaths of maven-compiler-plugin,"
                            + " or to annotationProcessor in Gradle, and build from clean. JDK 23 and newer run no processor that is only on the class path.");
        }
    }
}
