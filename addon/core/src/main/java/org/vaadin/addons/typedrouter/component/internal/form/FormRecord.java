package org.vaadin.addons.typedrouter.component.internal.form;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterData;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Routers;
import org.vaadin.addons.typedrouter.navigation.internal.loading.Load;
import org.vaadin.addons.typedrouter.navigation.internal.view.Dependencies;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.RouteSource;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteLoader;

/** Gives a form its record: the loader's, or a new one on a route without that loader. */
public final class FormRecord<T> implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Owner owner;
    private final RouteSource.Data<T> loader;
    private final FormFields<T> fields;
    private final FormStatus<T> status;
    private @Nullable SerializableSupplier<T> blank;
    private @Nullable SerializableFunction<T, Destination> destinationOf;

    /** Whether the record has been loaded or saved. */
    private boolean exists;

    /** The last run of the loader that needs no more attention. */
    private transient @Nullable Load seen;

    /** Where a new record has its page, until the form has set out for it. */
    private transient @Nullable Destination unvisited;

    private @Nullable String ownPath;

    public FormRecord(
            Owner owner, Class<? extends RouteLoader<?, T>> loader, FormFields<T> fields, FormStatus<T> status) {
        if (RouteLoader.WithSearch.class.isAssignableFrom(loader)) {
            throw new IllegalArgumentException(
                    loader.getName() + " reads the search, which can change with no question to the user. "
                            + "A RouteForm needs a loader that finds its record by the path alone.");
        }
        this.owner = owner;
        this.loader = new RouteSource.Data<>(loader);
        this.fields = fields;
        this.status = status;
    }

    public void setNew(SerializableSupplier<T> makeBlank, SerializableFunction<T, Destination> destination) {
        blank = makeBlank;
        destinationOf = destination;
    }

    boolean isNew() {
        return !exists;
    }

    /** Returns the path that names the record. A new record's is that of its form until it has been saved. */
    String path(Mount mount) {
        return ownPath != null
                ? ownPath
                : Objects.requireNonNullElse(
                        Dependencies.ownPath(mount), mount.state().target().path());
    }

    /** Brings the fields up to date with the loader. */
    public void follow(Mount mount) {
        if (loader.ownSubject(mount) != null) {
            exists = true;
            ownPath = null;
            RouterData.of(mount).restore(mount);
            Load load = mount.state().data().shown(loader.type());
            if (load != null && load != seen) {
                seen = load;
                T loaded = requireNonNull(
                        loader.valueOf(load),
                        () -> loader.type().getName() + " has returned null, so its form has no record");
                status.loaded(fields.rebase(loaded, true));
            }
        } else if (!exists && fields.record() == null) {
            fields.rebase(makeBlank(mount), false);
        }
        fields.followBindings(fields.record());
    }

    private T makeBlank(Mount mount) {
        if (blank == null || mount.state().target().loader(loader.type()) != null) {
            throw new IllegalStateException(
                    loader.type().getName() + " gives no record to the RouteForm of "
                            + owner.component().getClass().getName()
                            + ". Declare it on that view's route or on one above it. On a route for new records, call withNew(...).");
        }
        return blank.get();
    }

    /** Returns what a save starts from, or null if it has not been loaded. A save that has failed may have given a new entity an id, so each gets its own. */
    @Nullable
    T toSave(Mount mount) {
        return exists ? fields.record() : makeBlank(mount);
    }

    /** Takes what a save has returned. What the loader has now is older. */
    void saved(T record, Mount mount, boolean givesUrl) {
        seen = mount.state().data().shown(loader.type());
        boolean wasNew = !exists;
        exists = true;
        fields.rebase(record, false);
        if (wasNew && givesUrl && destinationOf != null) {
            unvisited = destinationOf.apply(record);
            ownPath = Routers.having(unvisited, mount)
                    .environment()
                    .table()
                    .addressOf(unvisited)
                    .url()
                    .path();
            mount.dependencies().continueAt(ownPath);
        }
    }

    /** Gives a new record that has been saved its URL. */
    public void visit() {
        Destination destination = unvisited;
        unvisited = null;
        if (destination != null) {
            Navigator.of(owner.component())
                    .navigate(destination, NavigateOptions.replace().keepFocus().keepScroll());
        }
    }

    /** The user is going elsewhere. */
    public void forgoVisit() {
        unvisited = null;
    }
}
