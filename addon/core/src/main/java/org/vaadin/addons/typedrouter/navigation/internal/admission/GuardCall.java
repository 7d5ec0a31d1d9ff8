package org.vaadin.addons.typedrouter.navigation.internal.admission;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouteEnvironment;
import org.vaadin.addons.typedrouter.navigation.internal.loading.ProvidedValues;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.SearchReader;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** What one guard is given, and what it provides. */
final class GuardCall implements GuardContext {

    private final RouteEnvironment environment;
    private final RouteState state;
    private final SearchReader reader;
    private final int level;
    private ProvidedValues values;

    GuardCall(RouteEnvironment environment, RouteState state, SearchReader reader, int level, ProvidedValues values) {
        this.environment = environment;
        this.state = state;
        this.reader = reader;
        this.level = level;
        this.values = values;
    }

    /** Returns what this guard and those before it have provided. */
    ProvidedValues values() {
        return values;
    }

    @Override
    public AppUrl url() {
        return state.url();
    }

    @Override
    public AppUrl publicUrl() {
        return environment.toPublic(state.url());
    }

    @Override
    public <P extends Record> P params(Class<P> type) {
        return Matched.read(
                type,
                state.target().values(environment.table()),
                environment.app().schemas());
    }

    @Override
    public <S extends Record> S search(Class<S> type) {
        return reader.value(type);
    }

    @Override
    public <C extends Serializable> void provide(Class<C> type, C value) {
        if (!hasEquals(requireNonNull(value, "value").getClass())) {
            throw new IllegalArgumentException(
                    value.getClass().getName()
                            + " has no equals, so each run of its guard would count as a change. Provide a record, or add equals.");
        }
        values = values.with(level, type, value);
    }

    private static boolean hasEquals(Class<?> type) {
        try {
            return type.getMethod("equals", Object.class).getDeclaringClass() != Object.class;
        } catch (NoSuchMethodException e) {
            throw new AssertionError(e);
        }
    }

    @Override
    public <C extends Serializable> C provided(Class<C> type) {
        Object value = values.at(level).get(type);
        if (value == null) {
            throw new IllegalStateException(
                    "No earlier guard provides a " + type.getName() + ". Call provide(...) in one that runs before.");
        }
        return type.cast(value);
    }
}
