package org.vaadin.addons.typedrouter.navigation.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.HistoryAction;
import org.vaadin.addons.typedrouter.navigation.KeptViews;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.NavigationAttempt;
import org.vaadin.addons.typedrouter.navigation.NavigationStatus;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.RouteValue;
import org.vaadin.addons.typedrouter.navigation.Submission;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteMatch;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** A {@link Navigator}. It holds only its owner, through which it finds the current state on each call. */
public record NavigatorHandle(Owner owner) implements Navigator {

    @Override
    public void navigate(Destination destination, NavigateOptions options) {
        Mount mount = owner.mount();
        mount.router()
                .navigate(mount, addressOf(mount, destination), Options.toMove(options), NavigationTrigger.UI_NAVIGATE);
    }

    @Override
    public void navigate(String to, NavigateOptions options) {
        Mount mount = owner.mount();
        Move move = Options.toMove(options);
        mount.router().navigate(mount, addressOf(mount, to, move), move, NavigationTrigger.UI_NAVIGATE);
    }

    @Override
    public void navigate(int steps) {
        Mount mount = owner.mount();
        if (steps != 0 && mount.router().mayMove(mount)) {
            mount.router().addressBar.go(steps);
        }
    }

    @Override
    public void backOr(Destination fallback) {
        backOr(addressOf(owner.mount(), fallback));
    }

    @Override
    public void backOr(String fallback) {
        backOr(addressOf(owner.mount(), fallback, Move.REPLACE));
    }

    private void backOr(Address fallback) {
        Mount mount = owner.mount();
        if (mount.router().addressBar.canGoBack()) {
            navigate(-1);
        } else {
            mount.router().navigate(mount, fallback, Move.REPLACE, NavigationTrigger.UI_NAVIGATE);
        }
    }

    @Override
    public String href(Destination destination) {
        Mount mount = owner.mount();
        return urlOf(mount, addressOf(mount, destination)).toHref();
    }

    @Override
    public String href(String to) {
        Mount mount = owner.mount();
        return urlOf(mount, addressOf(mount, to, Move.PUSH)).toHref();
    }

    @Override
    public boolean canAccess(Destination destination) {
        Mount mount = owner.mount();
        return Previews.canAccess(mount.router(), urlOf(mount, addressOf(mount, destination)));
    }

    private static Address addressOf(Mount mount, Destination destination) {
        return mount.router().app().table().addressOf(requireNonNull(destination, "destination"));
    }

    private static Address addressOf(Mount mount, String to, Move move) {
        return mount.router().addresses.resolve(requireNonNull(to, "to"), mount.screen(), mount.level(), move.byPath());
    }

    private static AppUrl urlOf(Mount mount, Address address) {
        return mount.router().addresses.complete(address, mount.screen(), Move.PUSH);
    }

    @Override
    public RouteValue<AppUrl> url() {
        return new Watched<>(owner, mount -> mount.screen().url());
    }

    @Override
    public SearchParams searchParams() {
        return owner.mount().screen().url().search();
    }

    @Override
    public void setSearchParams(UnaryOperator<SearchParams> updater, NavigateOptions options) {
        Mount mount = owner.mount();
        if (mount.isLive()) {
            Move move = Options.toMove(options);
            SearchParams next =
                    requireNonNull(updater.apply(mount.screen().url().search()), "The updater returned null");
            mount.router().writes.writeRaw(mount, next, move);
        }
    }

    @Override
    public RouteValue<String> fragment() {
        return new Watched<>(owner, mount -> mount.screen().url().fragment());
    }

    @Override
    public <S extends Record> RouteValue<Optional<S>> state(Class<S> type) {
        return new Watched<>(
                owner,
                mount -> EntryState.decode(
                        mount.screen().state, type, mount.router().app()));
    }

    @Override
    public RouteValue<HistoryAction> historyAction() {
        return new Watched<>(owner, mount -> mount.router().historyAction());
    }

    @Override
    public <P extends Record> RouteValue<P> params(Class<P> type) {
        return new SourceValue<>(owner, new RouteSource.Params<>(type));
    }

    @Override
    public RouteValue<List<RouteMatch>> matches() {
        return new Watched<>(owner, mount -> mount.screen().describe());
    }

    @Override
    public <C extends Serializable> RouteValue<C> context(Class<C> type) {
        return new SourceValue<>(owner, new RouteSource.Context<>(type));
    }

    @Override
    public <T> RouteValue<T> data(Class<? extends RouteLoader<?, T>> loader) {
        return new SourceValue<>(owner, new RouteSource.Data<>(loader));
    }

    @Override
    public void revalidate() {
        UiRouter router = owner.mount().router();
        router.loads().invalidate();
        router.changed();
    }

    @Override
    public <T extends @Nullable Object> RouteValue<Submission<T>> submit(Callable<T> mutation) {
        return owner.mount().router().submissions.submit(owner, requireNonNull(mutation, "mutation"));
    }

    @Override
    public RouteValue<NavigationStatus> status() {
        return new Watched<>(owner, mount -> mount.router().status());
    }

    @Override
    public Optional<Throwable> error() {
        return Optional.ofNullable(owner.mount().screen().error);
    }

    @Override
    public void retry() {
        Mount mount = owner.mount();
        if (mount.isLive()) {
            mount.router().loads().invalidate();
            mount.router().refresh(NavigationTrigger.PROGRAMMATIC, Request.Rebuild.VIEW);
        }
    }

    @Override
    public Registration block(
            SerializablePredicate<NavigationAttempt> when, SerializableConsumer<BlockedNavigation> ask) {
        return owner.mount().router().blockers.add(owner, new Blockers.Blocker(when, ask));
    }

    @Override
    public boolean isModal() {
        return owner.mount().screen().isModal();
    }

    @Override
    public void closeModal() {
        Mount mount = owner.mount();
        if (mount.isLive()) {
            mount.router().closeModal();
        }
    }

    @Override
    public KeptViews keptViews() {
        return owner.mount().router().kept;
    }
}
