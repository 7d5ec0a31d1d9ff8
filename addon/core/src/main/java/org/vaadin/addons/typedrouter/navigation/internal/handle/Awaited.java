package org.vaadin.addons.typedrouter.navigation.internal.handle;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadProgress;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;

/** What an {@code Await} shows. */
public interface Awaited extends Serializable {

    /** Returns how far it has come, as seen from a view. */
    LoadProgress progress(Mount mount);

    /** Runs it again after a failure. */
    void retry();

    /** A loader of the routes that a component is in. */
    final class OwnLoader implements Awaited {

        private static final long serialVersionUID = 1L;

        private final Owner owner;
        private final Class<?> loader;

        public OwnLoader(Owner owner, Class<?> loader) {
            this.owner = owner;
            this.loader = requireNonNull(loader, "loader");
        }

        @Override
        public LoadProgress progress(Mount mount) {
            RouterData.of(mount).restore(mount);
            return mount.state().data().progress(loader);
        }

        @Override
        public void retry() {
            Mount mount = owner.mount();
            RouterData.of(mount).retry(mount, loader);
        }
    }
}
