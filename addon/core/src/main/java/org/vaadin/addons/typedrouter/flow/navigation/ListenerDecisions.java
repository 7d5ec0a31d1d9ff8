package org.vaadin.addons.typedrouter.flow.navigation;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.NavigationEvent;
import com.vaadin.flow.router.NavigationHandler;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.router.internal.NavigationStateRenderer;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.flow.interop.Locations;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.EventTarget;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Interrupt;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Reads what a listener has asked of a {@link BeforeEvent}. */
final class ListenerDecisions {

    private ListenerDecisions() {}

    /**
     * Throws an {@link Interrupt} unless the navigation is to go on.
     *
     * @param beforeAccess whether access control has yet to let the user in, so that no layout of the route may show
     */
    static void follow(BeforeEvent event, EventTarget target, boolean beforeAccess) {
        if (event.hasForwardTarget() && event.hasRerouteTarget()) {
            throw new IllegalStateException("A listener has both forwarded and rerouted; it can do only one");
        }
        if (event.hasExternalForwardUrl()) {
            throw new Interrupt.Handoff(() -> event.getUI().getPage().setLocation(event.getExternalForwardUrl()));
        }
        if (event.hasUnknownForward() && !event.hasForwardTarget()) {
            throw new Interrupt.Forward(urlOf(event, event.getUnknownForward(), target), false);
        }
        if (event.hasErrorParameter()) {
            throw error(event, target, beforeAccess);
        }
        if (event.hasForwardTarget()) {
            redirect(
                    event,
                    target,
                    event.getForwardTarget(),
                    event.getForwardTargetType(),
                    event.getForwardUrl(),
                    false);
        } else if (event.hasRerouteTarget()) {
            redirect(
                    event, target, event.getRerouteTarget(), event.getRerouteTargetType(), event.getRerouteUrl(), true);
        }
    }

    private static RuntimeException error(BeforeEvent event, EventTarget target, boolean beforeAccess) {
        ErrorParameter<?> parameter = event.getErrorParameter();
        Exception exception = parameter.getCaughtException();
        Interrupt.FlowError error = new Interrupt.FlowError(
                exception, parameter.getCustomMessage(), beforeAccess && event instanceof BeforeEnterEvent);
        return beforeAccess || target.error() != null ? error : error.fromView();
    }

    private static void redirect(
            BeforeEvent event,
            EventTarget target,
            NavigationHandler handler,
            Class<?> view,
            @Nullable String path,
            boolean keepsUrl) {
        if (path == null) {
            throw new IllegalStateException(
                    "A listener has sent the user to " + view.getName() + ", which has no route");
        }
        AppUrl url = urlOf(event, path, target);
        // Flow ignores a forward or a reroute to where the navigation is going.
        if (view == target.view()
                && url.search().equals(target.search())
                && PathText.split(url.path()).equals(PathText.split(target.path()))) {
            return;
        }
        if (handler.getClass() != NavigationStateRenderer.class) {
            Location location = Locations.toLocation(url.path(), url.search());
            throw new Interrupt.Handoff(() -> handler.handle(
                    new NavigationEvent(event.getSource(), location, event.getUI(), NavigationTrigger.PROGRAMMATIC)));
        }
        throw new Interrupt.Forward(url, keepsUrl);
    }

    private static AppUrl urlOf(BeforeEvent event, String path, EventTarget target) {
        AppUrl url = Locations.toUrl(path).orElseThrow(Interrupt.Refused::new);
        if (event.hasRedirectQueryParameters()) {
            SearchParams asked = SearchParams.from(event.getRedirectQueryParameters());
            return url.withSearch(asked.sorted().equals(target.search().sorted()) ? target.search() : asked);
        }
        return url.search().isEmpty() ? url.withSearch(target.search()) : url;
    }
}
