package org.vaadin.addons.typedrouter.spring;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.ListenerPriority;
import com.vaadin.flow.server.VaadinServiceInitListener;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.flow.registry.GeneratedRoutes;
import org.vaadin.addons.typedrouter.navigation.RouterConfigurer;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.RouteUrls;
import org.vaadin.addons.typedrouter.route.TypedRoute;
import org.vaadin.addons.typedrouter.route.internal.Tree;

/** Reads the trees and codecs that the router will use, before there is a servlet to ask. */
final class DeclaredRoutes {

    private DeclaredRoutes() {}

    static RouteUrls read(RouterSettings initial, ConfigurableListableBeanFactory beans) {
        // The starter's own configurer would make every listener bean, and those may well need RouteUrls.
        List<RouterConfigurer> configurers = find(RouterConfigurer.class, beans)
                .filter(configurer -> !(configurer instanceof SpringConfigurer))
                .sorted(Comparator.comparingInt(DeclaredRoutes::priority).reversed())
                .toList();
        RouterSettings settings = initial;
        for (RouterConfigurer configurer : configurers) {
            settings = configurer.configure(settings);
        }
        Optional<Class<? extends Component>> shell = settings.defaultLayout();
        return RouteUrls.of(
                settings.schemas(),
                Stream.concat(
                                Stream.of(generated(beans)),
                                find(TypedRoutes.class, beans).map(TypedRoutes::routes))
                        .map(tree -> shell.<RouteTree>map(((Tree) tree)::withDefaultLayout)
                                .orElse(tree))
                        .toList());
    }

    /** Returns the routes of annotated views, or throws if the processor has not run on one of the application's own. */
    private static RouteTree generated(ConfigurableListableBeanFactory beans) {
        List<String> annotated =
                AppClasses.mentioning("L" + TypedRoute.class.getName().replace('.', '/'), beans, List.of()).stream()
                        .flatMap(file -> AppClasses.load(file.name(), beans))
                        .filter(type -> type.getAnnotationsByType(TypedRoute.class).length > 0)
                        .map(Class::getName)
                        .toList();
        Tree generated = GeneratedRoutes.load(beans.getBeanClassLoader());
        GeneratedRoutes.requireAll(annotated, generated);
        return generated.requiringOnly(view -> annotated.contains(view.getName()));
    }

    /** Looks where Vaadin's instantiator does, in its order. */
    private static <T> Stream<T> find(Class<T> type, ConfigurableListableBeanFactory beans) {
        Stream<T> services = ServiceLoader.load(VaadinServiceInitListener.class, beans.getBeanClassLoader()).stream()
                .filter(provider -> type.isAssignableFrom(provider.type()))
                .map(provider -> type.cast(provider.get()));
        return Stream.concat(services, beans.getBeansOfType(type).values().stream());
    }

    private static int priority(RouterConfigurer configurer) {
        ListenerPriority priority = configurer.getClass().getAnnotation(ListenerPriority.class);
        return priority == null ? 0 : priority.value();
    }
}
