package accessmatrix;

import java.util.Locale;
import org.vaadin.addons.typedrouter.route.Destination;

/** A way to keep a route for admins. Each has one route in {@link Vault}, at its own name. */
public enum Protection {
    VIEW(new Vault.ByView()),
    LAYOUT(new Vault.ByLayout()),
    OUTLET(new Vault.ByOutlet()),
    RULE(new Vault.ByRule()),
    CHECKER(new Vault.ByChecker()),
    GUARD(new Vault.ByGuard()),
    CONDITION(new Vault.ByCondition());

    @SuppressWarnings("ImmutableEnumChecker")
    final Destination destination;

    Protection(Destination destination) {
        this.destination = destination;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    String path() {
        return "/" + word();
    }

    /** Returns how each text begins that only an admin may get. */
    String secret() {
        return "secret " + word();
    }

    static Protection at(String path) {
        return valueOf(path.substring(path.lastIndexOf('/') + 1).toUpperCase(Locale.ROOT));
    }
}
