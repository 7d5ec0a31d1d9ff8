package org.vaadin.addons.typedrouter.flow.registry;

import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Layout;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.server.RouteRegistry;
import com.vaadin.flow.server.VaadinService;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.flow.interop.FlowInternals;
import org.vaadin.addons.typedrouter.route.internal.Node;

/** Warns of what typed routes would lose in silence in the shell that Vaadin's starter makes. */
final class ShellChecks {

    private static final Logger LOG = LoggerFactory.getLogger(TypedRoutes.class);

    private ShellChecks() {}

    static void run(List<Node> routes, RouteRegistry registry, VaadinService service) {
        warnOfLostShells(routes, registry);
        if (!FlowInternals.routerKnowsTitles()
                && !service.getDeploymentConfiguration().isProductionMode()) {
            warnOfHeaders(routes);
        }
    }

    /**
     * Warns of typed routes that are outside the application's {@code @Layout}. It warns in production too, since those routes also lose
     * the roles that the layout requires.
     */
    private static void warnOfLostShells(List<Node> routes, RouteRegistry registry) {
        Map<Class<?>, List<Node>> outside = new LinkedHashMap<>();
        for (Node route : routes) {
            String path = route.patternText().substring(1);
            if (route.isEndpoint() && route.view() != null && registry.hasLayout(path)) {
                Class<?> shell = registry.getLayout(path);
                if (route.chain().stream().noneMatch(outer -> outer.view() == shell || hasChosenItsLayout(outer))) {
                    outside.computeIfAbsent(shell, first -> new ArrayList<>()).add(route);
                }
            }
        }
        outside.forEach((shell, lost) -> LOG.warn(
                "These typed routes are outside the @Layout {}, so they have neither its frame nor its roles: {}. Name it as their"
                        + " parent, or as typed-router.default-layout. If they are meant to be outside, say parent = UI.class or"
                        + " standalone().",
                shell.getName(),
                lost));
    }

    /** Flow, too, applies no {@code @Layout} to a view that names a layout. */
    private static boolean hasChosenItsLayout(Node route) {
        Class<?> view = route.view();
        return route.isStandalone() || (route.isPathless() && view != null && !view.isAnnotationPresent(Layout.class));
    }

    private static void warnOfHeaders(List<Node> routes) {
        routes.stream()
                .filter(route -> route.hasTitle() && !hasOwnTitle(route.view()))
                .flatMap(route -> route.chain().stream().flatMap(outer -> Stream.ofNullable(outer.view())))
                .distinct()
                .filter(ShellChecks::asksFlowForItsHeader)
                .forEach(shell -> LOG.warn(
                        "{} calls MenuConfiguration.getPageHeader, which before Vaadin 25.2 cannot know the titles of typed routes,"
                                + " and gives the names of their classes. Call Navigator.of(this).title().subscribe(...) instead.",
                        shell.getName()));
    }

    private static boolean hasOwnTitle(@Nullable Class<?> view) {
        return view != null
                && (view.isAnnotationPresent(PageTitle.class) || HasDynamicTitle.class.isAssignableFrom(view));
    }

    /**
     * Tells whether a layout calls {@code MenuConfiguration.getPageHeader}. That method has no hook, so this looks for its name in the
     * layout's class file.
     */
    private static boolean asksFlowForItsHeader(Class<?> layout) {
        try (InputStream file =
                layout.getResourceAsStream("/" + layout.getName().replace('.', '/') + ".class")) {
            String constants = file == null ? "" : new String(file.readAllBytes(), StandardCharsets.ISO_8859_1);
            return constants.contains("/MenuConfiguration") && constants.contains("getPageHeader");
        } catch (IOException unreadable) {
            return false;
        }
    }
}
