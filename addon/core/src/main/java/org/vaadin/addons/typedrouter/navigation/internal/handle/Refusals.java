package org.vaadin.addons.typedrouter.navigation.internal.handle;

import com.vaadin.flow.component.Component;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.UrlParam;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.PageInput;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;

/** Tells the user why the URL has not taken their input, for components that have no place for a message. */
public final class Refusals {

    private Refusals() {}

    /** Returns the reason that concerns one of the keys, or else the first. */
    static String reason(InvalidSearchException refused, Set<String> keys) {
        return refused.violations().stream()
                .filter(violation -> keys.contains(violation.key()))
                .findFirst()
                .orElse(refused.violations().get(0))
                .message();
    }

    /** Writes a value for a component, and returns whether the URL has taken it. */
    public static <V extends @Nullable Object> boolean trySet(UrlParam<V> param, V value, Component component) {
        BindableParam<V> bindable = (BindableParam<V>) param;
        try {
            param.set(value);
        } catch (InvalidSearchException refused) {
            show(Owner.of(component), reason(refused, bindable.keys()));
            return false;
        }
        Navigations.of(bindable.owner().mount()).noteInput();
        show(Owner.of(component), null);
        return true;
    }

    /** Shows a reason, or for null takes the last one away. */
    static void show(Owner owner, @Nullable String reason) {
        Environment router = owner.mount().environment();
        PageInput.of(router.ui())
                .show(
                        PageInput.Notice.REFUSED,
                        reason == null ? null : Messages.get("refused", router.locale(), reason));
    }
}
