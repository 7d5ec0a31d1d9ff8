package org.vaadin.addons.typedrouter.navigation.internal.handle;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Signals;

/** Keeps a signal and one value of the URL equal. */
public final class SignalBinding<V extends @Nullable Object> implements Serializable {

    private static final long serialVersionUID = 1L;

    /** The revision makes the subscription fire when the signal has changed and the URL has not. */
    private record Reading<V extends @Nullable Object>(V value, boolean onItsWay, int revision) {}

    private final BindableParam<V> param;
    private final SerializableSupplier<V> get;
    private final SerializableConsumer<V> set;

    /** There from when the signal has got the URL's value until the owner is detached, so that an old value is never written. */
    private @Nullable Registration effect;

    /** What the two last agreed on. An effect can run late, and must not undo a write that has come since. */
    private @Nullable V agreed;

    private int revision;

    public SignalBinding(BindableParam<V> param, SerializableSupplier<V> get, SerializableConsumer<V> set) {
        this.param = param;
        this.get = requireNonNull(get, "get");
        this.set = requireNonNull(set, "set");
    }

    public Registration start() {
        Owner owner = param.owner();
        signals().requireSignals();
        return Registration.combine(
                owner.follow(mount -> new Reading<>(param.get(), param.isOnItsWay(), revision), this::show),
                owner.component().addDetachListener(event -> stopEffect()),
                this::stopEffect);
    }

    private void show(Reading<V> reading) {
        if (reading.onItsWay()) {
            return;
        }
        agreed = reading.value();
        set.accept(reading.value());
        if (effect == null) {
            Owner owner = param.owner();
            effect = signals().effect(owner.component(), () -> write(get.get()));
        }
    }

    private void write(V value) {
        if (!Objects.equals(value, agreed)) {
            agreed = value;
            revision++;
            param.owner().changed();
            param.owner().mount().environment().runReporting(() -> param.set(value));
        }
    }

    private Signals signals() {
        return Routers.find(param.owner().mount().environment().ui(), Signals.class);
    }

    private void stopEffect() {
        if (effect != null) {
            effect.remove();
            effect = null;
        }
    }
}
