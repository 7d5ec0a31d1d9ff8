package org.vaadin.addons.typedrouter.navigation.internal.handle;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.schema.Accessor;
import org.vaadin.addons.typedrouter.schema.SearchResult;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.schema.internal.SchemaAccess;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** A {@link SearchState}. */
public final class SearchHandle<T extends Record> implements SearchState<T> {

    private static final long serialVersionUID = 1L;

    final Owner owner;
    private final Class<T> type;

    public SearchHandle(Owner owner, Class<T> type) {
        this.owner = owner;
        this.type = requireNonNull(type, "type");
        Mount mount = owner.mountIfAny();
        if (mount != null) {
            schema();
            announce(mount);
        }
    }

    public Owner owner() {
        return owner;
    }

    SearchSchema<T> schema() {
        Mount mount = owner.mountIfAny();
        return mount == null
                ? SearchSchema.of(type)
                : SearchSchema.of(type, RouterContext.of(mount).app().schemas());
    }

    /** Tells the view that this record shares its URL. */
    private void announce(Mount mount) {
        if (mount.addSearchType(type)) {
            RouterContext.of(mount).roundTrip().schedule();
        }
    }

    SearchResult<T> read(Mount mount) {
        announce(mount);
        return mount.page().search().read(type);
    }

    /** Returns the query that an update would give, or throws if the result is invalid. */
    public SearchParams preview(Mount mount, UnaryOperator<T> updater) {
        SearchResult<T> before = read(mount);
        T updated = requireNonNull(updater.apply(before.value()), "The updater returned null");
        Page page = mount.page();
        SearchSchema<T> schema = page.search().schema(type);
        T after = SchemaAccess.applyResets(schema, before.value(), updated);
        return after.equals(before.value()) && before.violations().isEmpty()
                ? page.state().url().search()
                : page.search().write(schema, after);
    }

    /** Writes a change to the whole record. */
    public void write(UnaryOperator<T> updater, StoredOptions options) {
        write(updater, options, after -> after.equals(schema().defaults()) ? schema().keys() : Set.of());
    }

    /** @param overwritten gives, for the new record, the keys that the caller has decided on, changed or not */
    void write(UnaryOperator<T> updater, StoredOptions options, Function<T, Set<String>> overwritten) {
        Mount mount = owner.mount();
        if (!mount.page().isLive()) {
            return;
        }
        T before = read(mount).value();
        RouterContext.of(mount).updates().write(mount.page(), preview(mount, updater), options);
        RefusedEntries refused = RouterContext.of(mount).refusedEntries();
        if (!refused.isEmpty()) {
            T after = read(mount).value();
            refused.drop(overwritten.apply(after));
            refused.drop(SchemaAccess.keysReset(schema(), before, after));
        }
    }

    @Override
    public void set(T value, NavigateOptions options) {
        owner.mount();
        write(current -> value, Options.toStored(options), after -> schema().keys());
    }

    @Override
    public T get() {
        return read(owner.mount()).value();
    }

    @Override
    public Registration subscribe(SerializableConsumer<? super T> subscriber) {
        return owner.subscribe(mount -> read(mount).value(), subscriber);
    }

    @Override
    public void update(UnaryOperator<T> updater, NavigateOptions options) {
        owner.mount();
        write(updater, Options.toStored(options));
    }

    @Override
    public void reset() {
        set(schema().defaults());
    }

    @Override
    public <V extends @Nullable Object> SearchParam<V> param(Accessor<T, V> component) {
        return new ParamHandle<>(this, SchemaAccess.slot(schema(), component));
    }

    @Override
    public List<UrlViolation> violations() {
        return read(owner.mount()).violations();
    }

    @Override
    public Registration subscribeToViolations(SerializableConsumer<? super List<UrlViolation>> subscriber) {
        return owner.subscribe(mount -> read(mount).violations(), subscriber);
    }
}
