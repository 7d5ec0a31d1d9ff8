package org.vaadin.addons.typedrouter.route.internal;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteHead;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteMatch;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;

/** One route of a match, as applications see it. Two are equal if a breadcrumb would show them alike. */
public final class MatchedRoute implements RouteMatch {

    private final Node node;
    private final String path;
    private final Map<String, String> values;
    private final SchemaSettings settings;
    private final Function<Class<?>, @Nullable Object> data;
    private @Nullable String title;
    private boolean titled;

    MatchedRoute(
            Node node,
            String path,
            Map<String, String> values,
            SchemaSettings settings,
            Function<Class<?>, @Nullable Object> data) {
        this.node = node;
        this.path = path;
        this.values = values;
        this.settings = settings;
        this.data = data;
    }

    List<RouteHead> heads() {
        return node.declared.heads;
    }

    @Override
    public String pattern() {
        return node.patternText();
    }

    @Override
    public String path() {
        return path;
    }

    @Override
    public Optional<Class<? extends Component>> view() {
        return Optional.ofNullable(node.view());
    }

    @Override
    public Optional<Destination> destination() {
        return Optional.ofNullable(node.destination()).map(type -> (Destination) params(type));
    }

    @Override
    public <P extends Record> P params(Class<P> type) {
        return Matched.read(type, values, settings);
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> T data(Class<? extends RouteLoader<?, T>> loader) {
        Object result = data.apply(loader);
        if (result == null) {
            throw new Unavailable(loader.getName() + " has no result at " + path + ".");
        }
        return (T) result;
    }

    @Override
    public <M> Optional<M> meta(Class<M> type) {
        return node.declared.meta.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    @Override
    public Optional<String> title() {
        if (!titled) {
            titled = true;
            try {
                title = node.declared.title == null ? null : node.declared.title.apply(this);
            } catch (Unavailable pendingOrFailed) {
                title = null;
            }
        }
        return Optional.ofNullable(title);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MatchedRoute route
                && node == route.node
                && path.equals(route.path)
                && title().equals(route.title());
    }

    @Override
    public int hashCode() {
        return Objects.hash(node, path);
    }

    @Override
    public String toString() {
        return path + " as " + node;
    }
}
