package org.vaadin.addons.typedrouter.navigation.internal.environment;

import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.server.VaadinService;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.Submission;
import org.vaadin.addons.typedrouter.route.RouteCondition;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.internal.SchemaAccess;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Tells the developer of code that works now and will fail later. Each is said once, and never in production. */
public final class DevWarnings {

    private static final Logger LOG = LoggerFactory.getLogger(Navigator.class);

    private final VaadinService service;
    private final Set<Object> said = ConcurrentHashMap.newKeySet();

    public DevWarnings(VaadinService service) {
        this.service = service;
    }

    public void checkPath(String path) {
        if (isOn() && PathText.refusedByServers(path) && said.add(PathText.class)) {
            LOG.warn(
                    "The link to {} works inside the app, but Flow, Tomcat or Spring Security will refuse it on reload. Give the"
                            + " component @UrlFormat(FreeTextCodec.class). This is said once.",
                    path);
        }
    }

    public void checkNulls(SearchSchema<?> schema) {
        if (isOn() && said.add(schema.type())) {
            SchemaAccess.unexpectedNulls(schema).forEach(text -> LOG.warn("{} This is said once.", text));
        }
    }

    public void silentSubscription(Class<?> view, Class<?> source) {
        if (isOn() && said.add(List.of(view, source))) {
            LOG.warn(
                    "A subscriber in {} follows {}, which the route no longer has. It is told nothing, so it may go on"
                            + " showing the old value. Call optional() before subscribe to hear of the end too. This is"
                            + " said once.",
                    view.getName(),
                    source.getName());
        }
    }

    public void droppedRepeat(Class<?> owner) {
        if (isOn() && said.add(List.of(owner, Submission.class))) {
            LOG.warn(
                    "{} has submitted a mutation again while it ran, with equal captured values, so the repeat was dropped. If it"
                            + " saves an object that may have changed since, pass Repeat.RUN_NEXT to submit. Otherwise pass"
                            + " Repeat.DROP. This is said once.",
                    owner.getName());
        }
    }

    public void notInDraft(Class<?> form, String what, String remedy) {
        if (isOn() && said.add(List.of(form, what))) {
            LOG.warn("A draft of {} cannot keep {}. {} This is said once.", form.getName(), what, remedy);
        }
    }

    /** Said in production too, since the data may be meant to be secret. */
    public void observerAfterLoaders(Class<?> view) {
        if (said.add(List.of(view, BeforeEnterObserver.class))) {
            LOG.warn(
                    "{} is a BeforeEnterObserver on a route with loaders. An observer runs after the loaders, and not at all for"
                            + " a Fetcher or a preload, so it cannot protect their data. If it turns users away, move that check"
                            + " to a guard. This is said once.",
                    view.getName());
        }
    }

    /** Said in production too, where crawlers are. */
    public void plainDocuments(String reasonAndRemedy) {
        if (said.add(reasonAndRemedy)) {
            LOG.warn(
                    "Documents and the sitemap leave out what routes declare for them. {}. This is said once.",
                    reasonAndRemedy);
        }
    }

    public void failedForDocument(String path, Throwable failure) {
        if (isOn()
                && said.add(List.of(
                        failure.getClass(),
                        Stream.of(failure.getStackTrace()).limit(1).toList()))) {
            LOG.warn(
                    "The document of {} is left plain, as a guard, a title or a head failed. There is no UI at that time. This is said once.",
                    path,
                    failure);
        }
    }

    /** Said in production too, where nothing else would tell why a menu item has gone. */
    public void conditionFailed(String path, Throwable failure) {
        if (said.add(List.of(RouteCondition.class, failure.getClass()))) {
            LOG.warn("A condition of {} failed, so its links count as denied. This is said once.", path, failure);
        }
    }

    private boolean isOn() {
        return !service.getDeploymentConfiguration().isProductionMode();
    }
}
