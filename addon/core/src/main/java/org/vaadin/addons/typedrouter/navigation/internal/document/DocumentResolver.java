package org.vaadin.addons.typedrouter.navigation.internal.document;

import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.VaadinSessionState;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Admission;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Allowed;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Clearance;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Verdict;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Caller;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Causes;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.loading.FailurePolicy;
import org.vaadin.addons.typedrouter.navigation.internal.loading.HeldLoads;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadOutcome;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadRequest;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderRunner;
import org.vaadin.addons.typedrouter.navigation.internal.matching.StockRoutes;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.navigation.internal.matching.UrlResolver;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteTitles;
import org.vaadin.addons.typedrouter.navigation.internal.state.SearchReader;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.route.internal.PublicUrls;
import org.vaadin.addons.typedrouter.route.internal.Translations;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * Answers one request for a document, by the first steps of a navigation: match, the gate, load. Whatever it is not sure of
 * gets the plain document, and the navigation that follows decides.
 */
public final class DocumentResolver {

    private static final int OK = 200;
    private static final int MOVED = 301;
    private static final int BAD_REQUEST = 400;
    private static final int NOT_FOUND = 404;
    private static final int UNAVAILABLE = 503;

    private final DocumentEnvironment environment;
    private final StockRoutes stock;
    private final DocumentAccess access;
    private final Caller caller;
    private final Admission admission;
    private final TargetResolver targets;
    private final UrlResolver urls;
    private final @Nullable RouteState shown;
    private boolean personal;
    private boolean loaded;

    private DocumentResolver(
            DocumentEnvironment environment,
            StockRoutes stock,
            DocumentAccess access,
            Caller caller,
            @Nullable RouteState shown) {
        this.environment = environment;
        this.stock = stock;
        this.access = access;
        this.shown = shown;
        targets = new TargetResolver(environment, stock);
        urls = new UrlResolver(environment, targets);
        admission = new Admission(environment, urls, access);
        this.caller = caller;
        personal = shown != null;
    }

    /**
     * Answers for a public URL.
     *
     * @param shown the page that {@code eagerServerLoad} has made already, whose data is used in place of running loaders, or null
     */
    public static DocumentAnswer answer(
            VaadinSession session,
            AppUrl publicUrl,
            StockRoutes stock,
            DocumentAccess access,
            Caller caller,
            @Nullable RouteState shown) {
        PublicUrls.Routed routed =
                RouterApp.of(session.getService()).table().publicUrls().toRouted(publicUrl);
        if (routed == null) {
            return new DocumentAnswer(NOT_FOUND, null, "", Map.of(), false);
        }
        Locale locale = Objects.requireNonNullElse(routed.locale(), session.getLocale());
        DocumentResolver resolver =
                new DocumentResolver(new DocumentEnvironment(session, locale, publicUrl), stock, access, caller, shown);
        try {
            return Translations.inDocument(locale, () -> resolver.answer(routed.url()));
        } catch (RuntimeException | LinkageError failure) {
            resolver.environment.app().warnings().failedForDocument(publicUrl.path(), failure);
            return resolver.plain(OK);
        }
    }

    private DocumentAnswer answer(AppUrl url) {
        Target target = targets.resolve(url.path(), true);
        if (target == null) {
            return plain(OK);
        }
        RouteState state = RouteState.of(url, target);
        Matched matched = target.matched();
        if (target.levels() == 0 || (matched != null && matched.failure() instanceof NotFoundException)) {
            return plain(
                    isBehindALayout(url)
                            ? OK
                            : url.path().length() > environment.app().limits().maxUrlLength()
                                    ? BAD_REQUEST
                                    : statusOfUnknownPath());
        }
        if (matched == null) {
            return environment.table().hasHeads() ? describe(state, OK) : plain(OK);
        }
        int status = matched.last().isNotFoundPage() ? NOT_FOUND : OK;
        if (status == NOT_FOUND && (stock.hasUnknownClientRoutes() || isBehindALayout(url))) {
            return plain(OK);
        }
        // A token in the query can be read only in a UI, which knows the tenant that it must belong to.
        if (!hasMoreToTell(state) || SearchReader.mayHaveToken(environment, url.search())) {
            return plain(status);
        }
        if (shown != null && shown.error() == null && shown.target().path().equals(target.path())) {
            return describe(shown, status);
        }
        personal |= admission.controlsAccess() || target.hasGuards() || target.hasConditions();
        Verdict verdict = admission.admit(state, caller);
        if (verdict instanceof Allowed allowed) {
            return shown != null || access.hasEnterObserver(target) ? plain(status) : load(allowed, status);
        }
        if (verdict instanceof Verdict.Redirected redirected) {
            return refusal(state, redirected.level(), redirected.redirect());
        }
        if (verdict instanceof Verdict.Failed failed) {
            return refusal(state, failed.level(), failed.cause());
        }
        if (verdict instanceof Verdict.Unknown) {
            access.warnOfUnknownChecks(target);
            return plain(status);
        }
        return plain(OK);
    }

    private int statusOfUnknownPath() {
        return stock.hasUnknownClientRoutes() ? OK : NOT_FOUND;
    }

    private DocumentAnswer refusal(RouteState state, int level, Throwable cause) {
        if (cause instanceof Redirect redirect) {
            return redirect.isPermanent() ? moved(urls.resolve(redirect, state, level)) : plain(OK);
        }
        int status = cause instanceof NotFoundException
                ? NOT_FOUND
                : cause instanceof InvalidSearchException ? BAD_REQUEST : OK;
        // The page that follows reports a loader's failure. A guard may have failed only for want of a UI.
        if (status == OK && !loaded) {
            environment.app().warnings().failedForDocument(state.url().path(), cause);
        }
        return plain(status);
    }

    /** A route that declares none of these costs no check. */
    private boolean hasMoreToTell(RouteState state) {
        for (Node route : state.target().routes()) {
            if (route.hasTitle()
                    || route.hasHead()
                    || route.loadsForDocument()
                    || route.isPermanent()
                    || !route.conditions().isEmpty()
                    || isStrict(route)) {
                return true;
            }
        }
        return !environment.table().publicUrls().locales().isEmpty() || RouteTitles.isAnnotated(state);
    }

    private boolean isStrict(Node route) {
        return route.searches().stream()
                .anyMatch(type ->
                        SearchSchema.of(type, environment.app().schemas()).isStrict());
    }

    /** A 404 below a layout that the user may not open would tell which paths there do exist. */
    private boolean isBehindALayout(AppUrl url) {
        String path = TargetResolver.canonical(url.path());
        Matched layout = environment.table().matchLayout(path);
        personal |= layout != null && admission.controlsAccess();
        return layout != null
                && admission.clearAccess(RouteState.of(url, Target.typed(path, layout)), caller) == Clearance.DENIED;
    }

    private DocumentAnswer load(Allowed allowed, int status) {
        RouteState state = allowed.state();
        int levels = state.target().routes().stream()
                .filter(Node::loadsForDocument)
                .mapToInt(route -> route.level() + 1)
                .max()
                .orElse(0);
        if (levels == 0) {
            return describe(state, status);
        }
        loaded = true;
        personal = true;
        String user = admission.user(caller);
        LoaderRunner loaders = new LoaderRunner(environment, null);
        SearchReader search = SearchReader.of(environment, state);
        Allowed outer = allowed.upTo(levels);
        LoadOutcome outcome =
                loaders.load(outer.loadRequest(search, List.of(), null), started -> {}, false, FailurePolicy.STRICT);
        if (outcome.failure() == null && outcome.level() >= 0) {
            LoadRequest rest = outer.withData(outcome.data()).loadRequest(search, List.of(), null);
            outcome = environment.withoutLock(() -> loaders.load(rest, started -> {}, true, FailurePolicy.STRICT));
            if (!isStillAllowed(state, user)) {
                loaders.cancelAll();
                return plain(OK);
            }
        }
        if (outcome.data().hasRunOutOfPlaces()) {
            // The scheduler had no room. The UI that follows loads again, under its own session's bound.
            loaders.cancelAll();
            return plain(UNAVAILABLE);
        }
        String path = environment.publicPath(state.target().path());
        HeldLoads.of(environment.app()).hold(environment.session(), user, path, outcome.data());
        return outcome.failure() == null
                ? describe(state.withData(outcome.data()), status)
                : refusal(state, outcome.level(), Causes.original(outcome.failure()));
    }

    private boolean isStillAllowed(RouteState state, String user) {
        return environment.session().getState() == VaadinSessionState.OPEN
                && environment.session().getSession() != null
                && admission.user(caller).equals(user)
                && admission.admit(state, caller) instanceof Allowed again
                && again.state().provided().equals(state.provided());
    }

    private DocumentAnswer describe(RouteState state, int status) {
        String title = RouteTitles.of(state, environment.app(), !state.target().isStock());
        return new DocumentAnswer(status, null, title, PageHead.of(environment, state, title), personal);
    }

    private DocumentAnswer moved(AppUrl target) {
        return new DocumentAnswer(MOVED, environment.toPublic(target), "", Map.of(), personal);
    }

    private DocumentAnswer plain(int status) {
        return new DocumentAnswer(status, null, "", PageHead.plain(environment), personal);
    }
}
