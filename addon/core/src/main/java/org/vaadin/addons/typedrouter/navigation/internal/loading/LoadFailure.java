package org.vaadin.addons.typedrouter.navigation.internal.loading;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.router.NotFoundException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Causes;
import org.vaadin.addons.typedrouter.route.Redirect;

/** Decides what a load that has failed does to the data of its page. */
record LoadFailure(LoaderData data, LoaderData.Wanted wanted, Throwable error) {

    /**
     * Returns the data with which the page goes on, or null if it cannot.
     *
     * @param others the data of other pages, which may have an older result
     * @param oldestEpoch results from before it must not show
     */
    @Nullable
    LoaderData take(List<LoaderData> others, int oldestEpoch, FailurePolicy policy) {
        Load load = wanted.load();
        if (data.hasOutcomeOf(load)) {
            return data;
        }
        boolean denied = Causes.deniesAccess(error);
        boolean streamed = wanted.how() == LoaderData.Wait.STREAMED;
        if (wanted.how() == LoaderData.Wait.BACKGROUND
                && !(denied || error instanceof Redirect || error instanceof NotFoundException)) {
            return keepStale();
        }
        Load older = olderResult(others, oldestEpoch);
        if (!denied && (older != null || !streamed) && policy.spares(wanted.level(), error, older != null)) {
            Load.logFailure(loader(), error);
            return data.sparing(load, older);
        }
        if (streamed && !(error instanceof Redirect)) {
            Load.logFailure(loader(), error);
            return data.failing(load);
        }
        return null;
    }

    private Class<?> loader() {
        return wanted.load().inputs().loader();
    }

    /** Returns a result for the same path values and the same values of guards, whatever its search and its locale were. */
    private @Nullable Load olderResult(List<LoaderData> others, int oldestEpoch) {
        return Stream.concat(Stream.of(data), others.stream())
                .map(each -> each.shown(loader()))
                .filter(Objects::nonNull)
                .filter(older -> !older.isFromBefore(oldestEpoch)
                        && older.hasSameProvidedAs(wanted.load())
                        && older.inputs().params().equals(wanted.load().inputs().params()))
                .findFirst()
                .orElse(null);
    }

    private LoaderData keepStale() {
        LoggerFactory.getLogger(Navigator.class)
                .warn("Refreshing {} failed; its stale result stays", loader().getName(), error);
        Load stale = requireNonNull(data.shown(loader()));
        return data.wanting(
                data.wanted().stream()
                        .map(each -> each.load() == wanted.load()
                                ? new LoaderData.Wanted(stale, each.level(), each.how())
                                : each)
                        .toList(),
                data.wantedFor());
    }
}
