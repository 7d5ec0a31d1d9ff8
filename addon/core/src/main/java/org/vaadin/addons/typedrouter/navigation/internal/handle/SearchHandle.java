package org.vaadin.addons.typedrouter.navigation.internal.handle;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.schema.Accessor;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.SearchResult;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.schema.internal.SchemaAccess;
import org.vaadin.addons.typedrouter.schema.internal.SingleKey;
import org.vaadin.addons.typedrouter.schema.internal.search.UnreadableToken;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** A {@link SearchState}. */
public final class SearchHandle<T extends Record> implements SearchState<T> {

    private static final long serialVersionUID = 1L;

    final Owner owner;
    private final SearchSource<T> source;

    public SearchHandle(Owner owner, Class<T> type) {
        this(owner, new SearchSource.Declared<>(type));
    }

    private SearchHandle(Owner owner, SearchSource<T> source) {
        this.owner = owner;
        this.source = source;
        Mount mount = owner.mountIfAny();
        if (mount != null) {
            schema();
            source.announce(mount);
        }
    }

    /** Returns the handle of a key that is in no record. */
    @SuppressWarnings("unchecked") // The schema converts to this type.
    public static <V extends @Nullable Object> SearchParam<V> singleKey(
            Owner owner, String key, Class<?> type, @Nullable Object defaultValue) {
        SearchSource<SingleKey> source = new SearchSource.OneKey(key, type, defaultValue, settingsOf(owner));
        return (SearchParam<V>) new SearchHandle<>(owner, source).param(SingleKey::value);
    }

    private static SchemaSettings settingsOf(Owner owner) {
        Mount mount = owner.mountIfAny();
        return mount == null
                ? SchemaSettings.defaults()
                : mount.environment().app().schemas();
    }

    public Owner owner() {
        return owner;
    }

    public SearchSchema<T> schema() {
        return source.schema(settingsOf(owner));
    }

    SearchResult<T> read(Mount mount) {
        return source.read(mount);
    }

    T value(Mount mount) {
        return source.value(mount);
    }

    /** Tells whether the other handle is for the same record on the same page. */
    boolean isLike(SearchHandle<?> other) {
        return schema().equals(other.schema())
                && owner.mount().page() == other.owner.mount().page();
    }

    /** Returns the query that an update would give, or throws if the result is invalid. */
    public SearchParams preview(Mount mount, UnaryOperator<T> updater) {
        value(mount);
        return updated(mount, updater, false);
    }

    private SearchParams updated(Mount mount, UnaryOperator<T> updater, boolean mayStore) {
        SearchResult<T> before = read(mount);
        T updated = requireNonNull(updater.apply(before.value()), "The updater returned null");
        T after =
                SchemaAccess.applyResets(source.schema(mount.environment().app().schemas()), before.value(), updated);
        return after.equals(before.value()) && before.violations().isEmpty()
                ? mount.state().url().search()
                : source.write(mount, after, mayStore);
    }

    /** Writes a change to the whole record. */
    public void write(UnaryOperator<T> updater, StoredOptions options) {
        write(updater, options, Set.of(), true);
    }

    /**
     * Writes a change. While a token cannot be read, only one that replaces it is taken, as any other would drop it in silence.
     *
     * @param decided the keys that the caller has decided on, changed or not
     * @param mayReset whether a result that is the defaults counts as a decision on all keys
     */
    void write(UnaryOperator<T> updater, StoredOptions options, Set<String> decided, boolean mayReset) {
        Mount mount = owner.mount();
        if (!mount.page().isLive()) {
            return;
        }
        T before = read(mount).value();
        try {
            value(mount);
        } catch (UnreadableToken unreadable) {
            if (!unreadable.violations().stream().allMatch(violation -> decided.contains(violation.key()))) {
                throw unreadable;
            }
        }
        Navigations.of(mount).write(mount.page(), updated(mount, updater, true), options);
        RefusedEntries refused = Navigations.of(mount).refusedEntries();
        if (!refused.isEmpty()) {
            T after = read(mount).value();
            refused.drop(mayReset && after.equals(schema().defaults()) ? schema().keys() : decided);
            refused.drop(SchemaAccess.keysReset(schema(), before, after));
            if (!after.equals(before)) {
                refused.retry(this);
            }
        }
    }

    @Override
    public void set(T value, NavigateOptions options) {
        owner.mount();
        write(current -> value, Options.toStored(options), schema().keys(), false);
    }

    @Override
    public T get() {
        return value(owner.mount());
    }

    @Override
    public Registration subscribe(SerializableConsumer<? super T> subscriber) {
        return owner.subscribe(this::value, subscriber);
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
