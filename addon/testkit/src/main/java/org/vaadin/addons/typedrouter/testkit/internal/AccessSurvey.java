package org.vaadin.addons.typedrouter.testkit.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.annotation.security.DenyAll;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Allowed;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Verdict;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Causes;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterUrls;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Asks the gate of the current UI about every page. */
public final class AccessSurvey {

    private final RouterUrls router;
    private final Map<String, AppUrl> pages;

    public AccessSurvey(List<Destination> destinations, List<AppUrl> urls) {
        UI ui = UI.getCurrent();
        if (ui == null) {
            throw new IllegalStateException(
                    "There is no current UI. Have the code of each user set up Karibu or Vaadin's browserless test.");
        }
        RouteTable table = RouterApp.current().table();
        router = RouterUrls.in(ui);
        pages = Samples.ofAllRoutes(
                table,
                router,
                Stream.concat(
                                destinations.stream()
                                        .map(sample -> table.addressOf(sample).url()),
                                urls.stream())
                        .toList());
    }

    /** Tells whether there is access control, and it sees no user. */
    public boolean isStranger() {
        return "".equals(router.userName());
    }

    /** Returns whether the user can open each page, and each named outlet of it. */
    public Map<String, Boolean> run() {
        Map<String, Boolean> answers = new LinkedHashMap<>();
        pages.forEach((name, url) -> {
            Target target = requireNonNull(router.target(url.path(), true));
            requireAccessControl(target);
            Verdict verdict = router.verdictOn(url, target);
            requireAnAnswer(url, verdict);
            answers.put(name, verdict instanceof Allowed);
            target.routes().stream()
                    .flatMap(route -> route.outlets().stream())
                    .forEach(outlet -> answers.put(
                            name + " outlet " + outlet.getKey(),
                            verdict instanceof Allowed allowed
                                    && allowed.panels().containsKey(outlet.getKey())));
        });
        return answers;
    }

    private void requireAccessControl(Target target) {
        for (Class<?> view : router.userName() == null ? target.classes() : List.<Class<?>>of()) {
            if (Stream.of(RolesAllowed.class, PermitAll.class, DenyAll.class, AnonymousAllowed.class)
                    .anyMatch(view::isAnnotationPresent)) {
                throw new AssertionError(
                        view.getName() + " has an access annotation, but the mocked UI has no NavigationAccessControl,"
                                + " so everything would be open. Set the test up with the application's security.");
            }
        }
    }

    /** A guard that has broken has not said no. */
    private static void requireAnAnswer(AppUrl url, Verdict verdict) {
        if (verdict instanceof Verdict.Unknown) {
            throw new AssertionError(
                    "The gate cannot tell who the user is. The current request must be one of the current UI's session.");
        }
        if (verdict instanceof Verdict.Failed failed
                && !(failed.cause() instanceof NotFoundException)
                && !Causes.deniesAccess(failed.cause())) {
            throw new AssertionError(
                    "The checks of " + url
                            + " failed, so it is not known who can open it. Give it a sample that they accept.",
                    failed.cause());
        }
    }
}
