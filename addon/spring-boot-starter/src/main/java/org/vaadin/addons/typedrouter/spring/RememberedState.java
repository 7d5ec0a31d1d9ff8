package org.vaadin.addons.typedrouter.spring;

import javax.sql.DataSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.util.ClassUtils;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.store.OwnerResolver;
import org.vaadin.addons.typedrouter.store.StateStore;

/** Puts the store and the owners in the settings: the application's beans, or what the properties ask for. */
final class RememberedState {

    private static final boolean HAS_OAUTH2 = ClassUtils.isPresent(
            "org.springframework.security.oauth2.core.ClaimAccessor", RememberedState.class.getClassLoader());

    private final ObjectProvider<StateStore> store;
    private final ObjectProvider<OwnerResolver> owners;

    RememberedState(ObjectProvider<StateStore> store, ObjectProvider<OwnerResolver> owners) {
        this.store = store;
        this.owners = owners;
    }

    static StateStore storeOf(TypedRouterProperties.Store properties, ObjectProvider<DataSource> database) {
        if (properties.type() == TypedRouterProperties.StoreType.MEMORY) {
            return StateStore.inMemory();
        }
        DataSource source = database.getIfUnique();
        if (source == null) {
            throw new IllegalStateException(
                    "typed-router.store.type=jdbc needs one DataSource bean, or a primary one.");
        }
        JdbcStateStore jdbc = new JdbcStateStore(source);
        TypedRouterProperties.Initialization when = properties.initializeSchema();
        if (when == TypedRouterProperties.Initialization.ALWAYS
                || (when == TypedRouterProperties.Initialization.EMBEDDED && jdbc.isEmbedded())) {
            jdbc.createTable();
        }
        return jdbc;
    }

    RouterSettings addTo(RouterSettings settings) {
        StateStore found = store.getIfAvailable();
        RouterSettings next = found == null ? settings : settings.withStore(found);
        next = HAS_OAUTH2 ? next.withOwnerResolver(new OAuth2Owners()) : next;
        for (OwnerResolver resolver : owners.orderedStream().toList()) {
            next = next.withOwnerResolver(resolver);
        }
        return next;
    }
}
