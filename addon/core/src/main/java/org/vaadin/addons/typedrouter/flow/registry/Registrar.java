package org.vaadin.addons.typedrouter.flow.registry;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.HasUrlParameter;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteBaseData;
import com.vaadin.flow.router.RouteData;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.router.internal.AbstractRouteRegistry;
import com.vaadin.flow.router.internal.HasUrlParameterFormat;
import com.vaadin.flow.router.internal.RouteUtil;
import com.vaadin.flow.server.AmbiguousRouteConfigurationException;
import com.vaadin.flow.server.RouteRegistry;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.startup.ApplicationRouteRegistry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.typedrouter.flow.access.Access;
import org.vaadin.addons.typedrouter.match.internal.RoutePattern;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.route.internal.RouteHost;
import org.vaadin.addons.typedrouter.schema.DeclarationException;

/** Registers typed routes with Flow, so that its links, menus and Spring Security know them. */
public final class Registrar implements RouteHost {

    private static final Pattern PARAMETER_NAME = Pattern.compile("(?<=^|/):[^/?*(]+");

    private final VaadinService service;
    private final Set<String> ours = new HashSet<>();

    /** The layouts that each view has been registered with, by template. The first template is the one that Flow links to. */
    private final Map<Class<?>, Map<String, List<Class<? extends RouterLayout>>>> registered = new HashMap<>();

    public Registrar(VaadinService service) {
        this.service = service;
    }

    @Override
    public Optional<String> templateOf(Class<? extends Component> stockView) {
        RouteRegistry registry = registry();
        return registry.getTemplate(stockView)
                .or(() -> hasStockRoutes(registry) ? Optional.empty() : annotatedTemplate(stockView));
    }

    private boolean hasStockRoutes(RouteRegistry registry) {
        return registry.getRegisteredRoutes().stream().anyMatch(route -> !ours.contains(route.getTemplate()));
    }

    /** Returns the template that Flow will register. Karibu's Spring servlet has it do so after the service has started. */
    private Optional<String> annotatedTemplate(Class<? extends Component> view) {
        return Optional.ofNullable(view.getAnnotation(Route.class))
                .map(route ->
                        HasUrlParameterFormat.getTemplate(RouteUtil.getRoutePath(service.getContext(), view), view));
    }

    @Override
    public void register(List<Node> nodes) {
        RouteRegistry registry = registry();
        Map<String, Node> templates = new LinkedHashMap<>();
        for (Node node : nodes) {
            if (node.isEndpoint()) {
                node.fullPattern().flowTemplates().forEach(template -> templates.putIfAbsent(template, node));
            }
        }
        refuseClashes(templates, registry);
        for (Node node : nodes) {
            if (node.isUndiscovered()) {
                node.fullPattern()
                        .concat(RoutePattern.parse(RoutePattern.SPLAT))
                        .flowTemplates()
                        .forEach(template -> templates.putIfAbsent(template, node));
            }
        }
        registry.update(() -> templates.forEach((template, node) -> register(registry, template, node)));
        ShellChecks.run(nodes, registry, service);
    }

    private void register(RouteRegistry registry, String template, Node node) {
        Class<? extends Component> view = node.isEndpoint() ? node.view() : null;
        List<Class<? extends RouterLayout>> layouts = new ArrayList<>();
        for (Node outer : node.chain()) {
            if (view != null && outer != node && outer.view() != null) {
                layouts.add(0, outer.view().asSubclass(RouterLayout.class));
            }
        }
        try {
            Class<? extends Component> target = view == null ? placeholder(node) : view;
            TypedTargets.of(service).add(template, target, layouts);
            registry.setRoute(template, target, layouts);
            ours.add(template);
            if (view != null && !view.isAnnotationPresent(Route.class)) {
                keepCommonLayouts(registry, view, template, layouts);
            }
            if (registry instanceof AbstractRouteRegistry routes) {
                TypedTargets.of(service)
                        .noteRegistered(node, () -> routes.getConfiguration().hasTemplate(template));
            }
        } catch (AmbiguousRouteConfigurationException twin) {
            // Flow has a route of this shape already, which brings the URL to the interceptor. The matcher decides
            // there.
            LoggerFactory.getLogger(Registrar.class).debug("Flow has a twin of {}", node, twin);
        }
    }

    /**
     * On Vaadin 25, Spring Security checks the layouts of a view's first template, whichever of the view's templates is requested. So the
     * first template keeps only the layouts that all of them share. The gate still checks each route's own layouts.
     */
    private void keepCommonLayouts(
            RouteRegistry registry,
            Class<? extends Component> view,
            String template,
            List<Class<? extends RouterLayout>> layouts) {
        Map<String, List<Class<? extends RouterLayout>>> templates =
                registered.computeIfAbsent(view, first -> new LinkedHashMap<>(2));
        templates.put(template, new ArrayList<>(layouts));
        if (templates.values().iterator().next().retainAll(layouts)
                && registry instanceof AbstractRouteRegistry routes) {
            // The application may have removed some.
            templates.keySet().removeIf(each -> !routes.getConfiguration().hasTemplate(each));
            templates.keySet().forEach(registry::removeRoute);
            templates.forEach((each, own) -> registry.setRoute(each, view, own));
        }
    }

    /** Spring Security lets anyone request a path whose view is open to anyone, whatever else is served there. */
    private static Class<? extends Component> placeholder(Node node) {
        boolean closed = node.chain().stream()
                .map(Node::view)
                .anyMatch(layout -> layout != null && Access.declaresAccess(layout));
        return closed ? Target.ClosedNoView.class : Target.NoView.class;
    }

    private void refuseClashes(Map<String, Node> templates, RouteRegistry registry) {
        Map<String, Class<?>> stock = new HashMap<>();
        for (RouteData route : registry.getRegisteredRoutes()) {
            Stream.concat(Stream.of(route), route.getRouteAliases().stream())
                    .map(RouteBaseData::getTemplate)
                    .filter(template -> !ours.contains(template))
                    .forEach(template ->
                            shapes(template).forEach(shape -> stock.put(shape, route.getNavigationTarget())));
        }
        templates.forEach((template, node) -> {
            Class<?> other = stock.get(shapes(template).get(0));
            if (other != null) {
                throw new DeclarationException("The route " + node + " clashes with the stock route of "
                        + other.getName() + ". Remove its @Route, change a path, or link to it with existing(...).");
            }
            if (node.view() != null && HasUrlParameter.class.isAssignableFrom(node.view())) {
                throw new DeclarationException(
                        "The route " + node + " has a view that implements HasUrlParameter, which"
                                + " would add a segment to its path. Read the value with Navigator.params instead.");
            }
        });
    }

    /** Returns a template without its parameters' names, and then without each optional one at its end. */
    private static List<String> shapes(String template) {
        List<String> shapes = new ArrayList<>();
        String shape = template.indexOf(':') < 0
                ? template
                : PARAMETER_NAME.matcher(template).replaceAll(":");
        shapes.add(shape.replace(":?", ":"));
        while (shape.endsWith(":?")) {
            shape = shape.substring(0, Math.max(0, shape.length() - "/:?".length()));
            shapes.add(shape.replace(":?", ":"));
        }
        return shapes;
    }

    private RouteRegistry registry() {
        return ApplicationRouteRegistry.getInstance(service.getContext());
    }
}
