package org.vaadin.addons.typedrouter.navigation.internal.handle;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.DataView;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.function.SerializableRunnable;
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
import org.vaadin.addons.typedrouter.navigation.Invalidation;
import org.vaadin.addons.typedrouter.navigation.KeptViews;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.NavigationAttempt;
import org.vaadin.addons.typedrouter.navigation.NavigationStatus;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.Repeat;
import org.vaadin.addons.typedrouter.navigation.RouteValue;
import org.vaadin.addons.typedrouter.navigation.Submission;
import org.vaadin.addons.typedrouter.navigation.UrlParam;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Blockers;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.RouteSource;
import org.vaadin.addons.typedrouter.navigation.internal.view.Titles;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteMatch;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.schema.Accessor;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** A {@link Navigator}. It holds only its owner, through which it finds the current state on each call. */
public final class NavigatorHandle implements Navigator {

    private static final long serialVersionUID = 1L;

    private final Owner owner;

    public NavigatorHandle(Owner owner) {
        this.owner = owner;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NavigatorHandle handle && handle.owner == owner;
    }

    @Override
    public int hashCode() {
        return owner.hashCode();
    }

    @Override
    public void navigate(Destination destination, NavigateOptions options) {
        Mount own = owner.mount();
        Mount mount = Routers.having(destination, own);
        if (mount == own || own.page().isLive() || Navigations.mayMove(own)) {
            Navigations.of(mount)
                    .navigate(
                            mount,
                            addressOf(mount, destination),
                            Options.toStored(options),
                            NavigationTrigger.UI_NAVIGATE);
        }
    }

    @Override
    public Navigator outer() {
        return new NavigatorHandle(owner.outer());
    }

    @Override
    public void navigate(String to, NavigateOptions options) {
        Mount mount = owner.mount();
        StoredOptions stored = Options.toStored(options);
        Navigations.of(mount).navigate(mount, addressOf(mount, to, stored), stored, NavigationTrigger.UI_NAVIGATE);
    }

    @Override
    public void navigate(int steps) {
        Mount mount = owner.mount();
        if (steps != 0 && Navigations.mayMove(mount)) {
            Navigations.of(mount).go(steps);
        }
    }

    @Override
    public void backOr(Destination fallback) {
        Mount mount = Routers.having(fallback, owner.mount());
        backOr(mount, addressOf(mount, fallback));
    }

    @Override
    public void backOr(String fallback) {
        backOr(owner.mount(), addressOf(owner.mount(), fallback, StoredOptions.REPLACE));
    }

    private void backOr(Mount mount, Address fallback) {
        if (Navigations.of(owner.mount()).canGoBack()) {
            navigate(-1);
        } else {
            Navigations.of(mount).navigate(mount, fallback, StoredOptions.REPLACE, NavigationTrigger.UI_NAVIGATE);
        }
    }

    @Override
    public String href(Destination destination) {
        Mount mount = Routers.having(destination, owner.mount());
        return RouterUrls.of(mount).href(urlOf(mount, destination));
    }

    @Override
    public String href(String to) {
        Mount mount = owner.mount();
        return RouterUrls.of(mount).href(urlOf(mount, addressOf(mount, to, StoredOptions.PUSH)));
    }

    @Override
    public boolean canAccess(Destination destination) {
        Mount mount = Routers.having(destination, owner.mount());
        return RouterUrls.of(mount).canAccess(urlOf(mount, destination));
    }

    private static Address addressOf(Mount mount, Destination destination) {
        return mount.environment().table().addressOf(requireNonNull(destination, "destination"));
    }

    private static Address addressOf(Mount mount, String to, StoredOptions options) {
        return RouterUrls.of(mount).resolve(to, mount, options.byPath());
    }

    static AppUrl urlOf(Mount mount, Destination destination) {
        return urlOf(mount, addressOf(mount, destination));
    }

    private static AppUrl urlOf(Mount mount, Address address) {
        return RouterUrls.of(mount).complete(address, mount, StoredOptions.PUSH);
    }

    @Override
    public RouteValue<AppUrl> url() {
        return new SelectedValue<>(owner, mount -> mount.state().url());
    }

    @Override
    public RouteValue<AppUrl> publicUrl() {
        return new SelectedValue<>(
                owner, mount -> mount.environment().toPublic(mount.state().url()));
    }

    @Override
    public SearchParams searchParams() {
        return owner.mount().state().url().search();
    }

    @Override
    public void setSearchParams(UnaryOperator<SearchParams> updater, NavigateOptions options) {
        Mount mount = owner.mount();
        if (mount.page().isLive()) {
            StoredOptions stored = Options.toStored(options);
            SearchParams next =
                    requireNonNull(updater.apply(mount.state().url().search()), "The updater returned null");
            Navigations.of(mount).writeRaw(mount.page(), next, stored);
        }
    }

    @Override
    public RouteValue<String> fragment() {
        return new SelectedValue<>(owner, mount -> mount.state().url().fragment());
    }

    @Override
    public <S extends Record> RouteValue<Optional<S>> state(Class<S> type) {
        return new SelectedValue<>(
                owner,
                mount -> EntryState.decode(
                        mount.state().location().state(),
                        type,
                        mount.environment().app()));
    }

    @Override
    public RouteValue<HistoryAction> historyAction() {
        return new SelectedValue<>(owner, mount -> Navigations.of(mount).action());
    }

    @Override
    public <P extends Record> RouteValue<P> params(Class<P> type) {
        return new SourceValue<>(owner, new RouteSource.Params<>(type));
    }

    @Override
    public <D extends Record & Destination, V extends @Nullable Object> UrlParam<@Nullable V> param(
            Class<D> destination, Accessor<D, V> component) {
        return new PathParamHandle<>(owner, destination, component);
    }

    @Override
    public RouteValue<String> title() {
        return new SelectedValue<>(owner, mount -> Titles.titleOf(mount.page()));
    }

    @Override
    public RouteValue<List<RouteMatch>> matches() {
        return new SelectedValue<>(
                owner, mount -> mount.state().matches(mount.environment().app().schemas()));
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
        revalidate(Invalidation.all());
    }

    @Override
    public void revalidate(Invalidation which) {
        RouterData.of(owner.mount()).invalidate(requireNonNull(which, "which"));
    }

    @Override
    public <T extends @Nullable Object> RouteValue<Submission<T>> submit(Callable<T> mutation) {
        return submit(mutation, Invalidation.all());
    }

    @Override
    public <T extends @Nullable Object> RouteValue<Submission<T>> submit(Callable<T> mutation, Invalidation outdates) {
        return Submissions.of(owner.mount().environment().ui()).submit(owner, mutation, outdates, null);
    }

    @Override
    public <T extends @Nullable Object> RouteValue<Submission<T>> submit(
            Callable<T> mutation, Invalidation outdates, Repeat repeat) {
        return Submissions.of(owner.mount().environment().ui())
                .submit(owner, mutation, outdates, requireNonNull(repeat, "repeat"));
    }

    @Override
    public Registration keepFresh(DataView<?> items, RouteValue<?>... inputs) {
        return Refresher.start(owner, items::refreshAll, List.of(inputs));
    }

    @Override
    public Registration keepFresh(DataProvider<?, ?> items, RouteValue<?>... inputs) {
        return Refresher.start(owner, items::refreshAll, List.of(inputs));
    }

    @Override
    public void preload(Destination destination) {
        Mount mount = Routers.having(destination, owner.mount());
        RouterData.of(mount).preload(mount, urlOf(mount, destination));
    }

    @Override
    public RouteValue<NavigationStatus> status() {
        return new SelectedValue<>(owner, mount -> RouterData.of(mount).status());
    }

    @Override
    public Optional<Throwable> error() {
        return Optional.ofNullable(owner.mount().state().error());
    }

    @Override
    public RouteValue<Optional<Throwable>> refreshError() {
        return new SelectedValue<>(
                owner, mount -> Optional.ofNullable(mount.state().data().failedRefresh()));
    }

    @Override
    public void retry() {
        Mount mount = owner.mount();
        if (mount.page().isLive()) {
            RouterData.of(mount).dropAll();
            Navigations.of(mount).refresh();
        }
    }

    @Override
    public Registration block(
            SerializablePredicate<NavigationAttempt> when, SerializableConsumer<BlockedNavigation> ask) {
        return owner.block(new Blockers.Blocker(when, ask));
    }

    @Override
    public void askBlockers(SerializableRunnable proceed) {
        Navigations.in(owner.mount().environment().ui()).askBlockers(requireNonNull(proceed, "proceed"));
    }

    @Override
    public boolean isModal() {
        return owner.mount().state().isModal();
    }

    @Override
    public void closeModal() {
        Mount mount = owner.mount();
        if (mount.page().isLive()) {
            Navigations.of(mount).closeModal();
        }
    }

    @Override
    public KeptViews keptViews() {
        return RouterViews.of(owner.mount()).kept();
    }
}
