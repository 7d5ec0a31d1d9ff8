package org.vaadin.addons.typedrouter.navigation.internal.handle;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.RouteValue;
import org.vaadin.addons.typedrouter.navigation.internal.view.Dependencies;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.RouteSource;
import org.vaadin.addons.typedrouter.route.internal.Unavailable;

/** A {@link RouteValue} that can cease to exist. It tells the view's {@link Dependencies} how it is used. */
final class SourceValue<T> implements RouteValue<T> {

    private static final long serialVersionUID = 1L;

    private final Owner owner;
    private final RouteSource<T> source;

    SourceValue(Owner owner, RouteSource<T> source) {
        this.owner = owner;
        this.source = source;
    }

    @Override
    public T get() {
        Mount mount = owner.mount();
        T value = source.valueOf(versionOf(source, mount));
        noteRead(source, owner, mount);
        return value;
    }

    @Override
    public Registration subscribe(SerializableConsumer<? super T> subscriber) {
        requireNonNull(subscriber, "subscriber");
        Follower follower = new Follower(owner, source);
        return Registration.combine(
                owner.subscribe(follower, version -> subscriber.accept(source.valueOf(version))), follower::release);
    }

    @Override
    public RouteValue<Optional<T>> optional() {
        return new Maybe<>(owner, source);
    }

    private static Object versionOf(RouteSource<?> source, Mount mount) {
        if (source instanceof RouteSource.Data) {
            RouterData.of(mount).restore(mount);
        }
        return source.version(mount);
    }

    static void noteRead(RouteSource<?> source, Owner owner, Mount mount) {
        owner.dependenciesIn(mount).read(source, RouterViews.of(mount).isUpdating());
    }

    private static final class Follower implements SerializableFunction<Mount, Object> {

        private static final long serialVersionUID = 1L;

        private final Owner owner;
        private final RouteSource<?> source;

        /** Those of the view in which it was last told a value. */
        private @Nullable Dependencies countedIn;

        private transient @Nullable Throwable reported;

        Follower(Owner owner, RouteSource<?> source) {
            this.owner = owner;
            this.source = source;
        }

        @Override
        public Object apply(Mount mount) {
            Object version;
            try {
                version = versionOf(source, mount);
            } catch (Unavailable gone) {
                if (source instanceof RouteSource.Data<?> data && data.isStreamed(mount)) {
                    reportFailure(mount);
                } else if (countedIn != null && !mount.state().isPending()) {
                    mount.environment().app().warnings().silentSubscription(mount.type(), source.type());
                }
                throw gone;
            }
            Dependencies dependencies = owner.dependenciesIn(mount);
            if (countedIn != dependencies) {
                release();
                countedIn = dependencies;
                countedIn.follow(source);
            }
            return version;
        }

        /** A plain subscriber has no place for the failure of a streamed loader, and would otherwise wait in silence. */
        private void reportFailure(Mount mount) {
            Throwable error = mount.state().data().progress(source.type()).error();
            if (error != null && !error.equals(reported)) {
                reported = error;
                mount.environment().report(error);
            }
        }

        void release() {
            if (countedIn != null) {
                countedIn.unfollow(source);
                countedIn = null;
            }
        }
    }

    private static final class Maybe<T> implements RouteValue<Optional<T>> {

        private static final long serialVersionUID = 1L;

        private final Owner owner;
        private final RouteSource<T> source;

        Maybe(Owner owner, RouteSource<T> source) {
            this.owner = owner;
            this.source = source;
        }

        @Override
        public Optional<T> get() {
            Mount mount = owner.mount();
            Optional<T> value = version(mount).map(source::valueOf);
            noteRead(source, owner, mount);
            return value;
        }

        @Override
        public Registration subscribe(SerializableConsumer<? super Optional<T>> subscriber) {
            requireNonNull(subscriber, "subscriber");
            return owner.subscribe(
                    mount -> {
                        noteRead(source, owner, mount);
                        return version(mount);
                    },
                    version -> subscriber.accept(version.map(source::valueOf)));
        }

        private Optional<Object> version(Mount mount) {
            try {
                return Optional.of(versionOf(source, mount));
            } catch (Unavailable absent) {
                return Optional.empty();
            }
        }
    }
}
