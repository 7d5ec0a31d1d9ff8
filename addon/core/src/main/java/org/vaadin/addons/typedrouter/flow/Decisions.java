package org.vaadin.addons.typedrouter.flow;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.NavigationEvent;
import com.vaadin.flow.router.NavigationHandler;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.router.internal.NavigationStateRenderer;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.Detour;
import org.vaadin.addons.typedrouter.navigation.internal.Passage;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Reads what a listener has asked of a {@link BeforeEvent}. */
final class Decisions {

    private Decisions() {}

    /**
     * Throws a {@link Detour} unless the navigation is to go on.
     *
     * @param beforeAccess whether access control has yet to let the user in, so that no layout of the route may show
     */
    static void follow(BeforeEvent event, Passage passage, boolean beforeAccess) {
        if (event.hasForwardTarget() && event.hasRerouteTarget()) {
            throw new IllegalStateException("A listener has both forwarded and rerouted; it can do only one");
        }
        if (event.hasExternalForwardUrl()) {
            throw new Detour.Handoff(() -> event.getUI().getPage().setLocation(event.getExternalForwardUrl()));
        }
        if (event.hasUnknownForward() && !event.hasForwardTarget()) {
            throw new Detour.Forward(urlOf(event, event.getUnknownForward(), passage), false);
        }
        if (event.hasErrorParameter()) {
            throw error(event, passage, beforeAccess);
        }
        if (event.hasForwardTarget()) {
            redirect(
                    event,
                    passage,
                    event.getForwardTarget(),
                    event.getForwardTargetType(),
                    event.getForwardUrl(),
                    false);
        } else if (event.hasRerouteTarget()) {
            redirect(
                    event,
                    passage,
                    event.getRerouteTarget(),
                    event.getRerouteTargetType(),
                    event.getRerouteUrl(),
                    true);
        }
    }

    private static RuntimeException error(BeforeEvent event, Passage passage, boolean beforeAccess) {
        ErrorParameter<?> parameter = event.getErrorParameter();
        Exception exception = parameter.getCaughtException();
        Detour.FlowError error = new Detour.FlowError(
                exception, parameter.getCustomMessage(), beforeAccess && event instanceof BeforeEnterEvent);
        return beforeAccess || passage.error() != null ? error : error.fromView();
    }

    private static void redirect(
            BeforeEvent event,
            Passage passage,
            NavigationHandler handler,
            Class<?> view,
            @Nullable String path,
            boolean keepsUrl) {
        if (path == null) {
            throw new IllegalStateException(
                    "A listener has sent the user to " + view.getName() + ", which has no route");
        }
        AppUrl url = urlOf(event, path, passage);
        // Flow ignores a forward or a reroute to where the navigation is going.
        if (view == passage.view()
                && url.search().equals(passage.search())
                && PathText.split(url.path()).equals(PathText.split(passage.path()))) {
            return;
        }
        if (handler.getClass() != NavigationStateRenderer.class) {
            Location location = Locations.toLocation(url.path(), url.search());
            throw new Detour.Handoff(() -> handler.handle(
                    new NavigationEvent(event.getSource(), location, event.getUI(), NavigationTrigger.PROGRAMMATIC)));
        }
        throw new Detour.Forward(url, keepsUrl);
    }

    private static AppUrl urlOf(BeforeEvent event, String path, Passage passage) {
        AppUrl url = Locations.toUrl(path).orElseThrow(Detour.Refused::new);
        if (event.hasRedirectQueryParameters()) {
            SearchParams asked = SearchParams.from(event.getRedirectQueryParameters());
            return url.withSearch(asked.sorted().equals(passage.search().sorted()) ? passage.search() : asked);
        }
        return url.search().isEmpty() ? url.withSearch(passage.search()) : url;
    }
}
