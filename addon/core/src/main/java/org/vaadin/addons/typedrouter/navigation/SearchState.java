package org.vaadin.addons.typedrouter.navigation;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.SearchHandle;
import org.vaadin.addons.typedrouter.schema.Accessor;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.UrlViolation;

/**
 * A record that lives in the URL's query. It works in any component, also in a stock {@code @Route} view.
 *
 * <pre>{@code
 * private final SearchState<Filter> filter = SearchState.of(this, Filter.class);
 *
 * filter.param(Filter::text).bind(searchField);
 * filter.param(Filter::page).update(page -> page + 1);
 * filter.subscribe(this::showProducts);
 * }</pre>
 *
 * <p>Reading is forgiving: a bad value gives its default and a {@linkplain #violations() violation}. Writing is strict: a
 * value that breaks a constraint throws {@link InvalidSearchException} and changes nothing. A write is no navigation,
 * and leaves other keys and the fragment as they are. Applications do not implement this interface.
 *
 * @param <T> the record
 */
public interface SearchState<T extends Record> extends RouteValue<T> {

    /**
     * Returns a component's handle for a search record.
     *
     * @throws DeclarationException if the record cannot be a schema
     */
    static <T extends Record> SearchState<T> of(Component owner, Class<T> type) {
        return new SearchHandle<>(Owner.ofHandle(owner), type);
    }

    /** Writes the record and adds a history entry. */
    default void set(T value) {
        set(value, NavigateOptions.push());
    }

    /** Writes the record. */
    default void set(T value, NavigateOptions options) {
        update(current -> value, options);
    }

    /** Changes the record and adds a history entry. The updater sees all writes before it. */
    default void update(UnaryOperator<T> updater) {
        update(updater, NavigateOptions.push());
    }

    /** Changes the record. */
    void update(UnaryOperator<T> updater, NavigateOptions options);

    /** Sets every value to its default and adds a history entry. */
    void reset();

    /** Returns the handle of one component, named by a method reference such as {@code Filter::page}. */
    <V extends @Nullable Object> SearchParam<V> param(Accessor<T, V> component);

    /** Returns what is wrong with the URL, with messages in the UI's locale. */
    List<UrlViolation> violations();

    /** Subscribes to {@link #violations()}, which can change while the record does not. */
    Registration subscribeToViolations(SerializableConsumer<? super List<UrlViolation>> subscriber);
}
