package org.vaadin.addons.typedrouter.navigation.internal.document;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.match.internal.RoutePattern;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Admission;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Clearance;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Caller;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouteEnvironment;
import org.vaadin.addons.typedrouter.navigation.internal.matching.StockRoutes;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.navigation.internal.matching.UrlResolver;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.Sitemap;
import org.vaadin.addons.typedrouter.route.internal.DeclaredTags;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.route.internal.SitemapSources;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Finds the pages of a sitemap. */
public final class SitemapPages {

    /**
     * A page that may be listed, in one language.
     *
     * @param named whether the application has supplied it, rather than the tree
     */
    record Candidate(AppUrl routed, AppUrl publicUrl, boolean named) {}

    private final RouteEnvironment environment;
    private final SitemapSources sources;
    private final TargetResolver targets;
    private final DocumentAccess access;
    private final Admission admission;
    private @Nullable Candidate lastChecked;
    private boolean lastIsOpen;

    /**
     * Makes the pages of one request. They are those of a visitor who has not logged in, whoever is asking.
     */
    public SitemapPages(RouteEnvironment environment, Sitemap sitemap, StockRoutes stock, DocumentAccess access) {
        this.environment = environment;
        this.sources = (SitemapSources) sitemap;
        this.targets = new TargetResolver(environment, stock);
        this.access = access;
        admission = new Admission(environment, new UrlResolver(environment, targets), access);
    }

    /** Gives each candidate to a reader, in a fixed order. No check is made yet. */
    void forEach(Consumer<Candidate> reader) {
        Set<AppUrl> fromTree = fromTree();
        fromTree.forEach(url -> offer(url, false, reader));
        for (Supplier<? extends Stream<? extends Destination>> supplier : sources.suppliers()) {
            try (Stream<? extends Destination> destinations = supplier.get()) {
                destinations
                        .sequential()
                        .map(destination ->
                                environment.table().addressOf(destination).url())
                        .filter(url -> !(fromTree.contains(url) && isOpen(new Candidate(url, url, false))))
                        .forEach(url -> offer(url, true, reader));
            }
        }
    }

    /** A page's languages come one after another, and share one answer. */
    boolean isOpen(Candidate page) {
        if (lastChecked == null || !lastChecked.routed().equals(page.routed()) || lastChecked.named() != page.named()) {
            lastIsOpen = check(page);
            lastChecked = page;
        }
        return lastIsOpen;
    }

    private boolean check(Candidate page) {
        Target target = targets.resolve(page.routed().path(), false);
        if (target == null || target.levels() == 0) {
            return false;
        }
        RouteState state = RouteState.of(page.routed(), target);
        Clearance clearance = admission.clear(state, Caller.STRANGER);
        if (clearance == Clearance.UNKNOWN) {
            access.warnOfUnknownChecks(target);
        }
        // A page that the application supplies is listed despite its guards, but access control still applies.
        boolean allowed = page.named()
                ? clearance != Clearance.DENIED && access.isFound()
                : clearance == Clearance.OPEN && !target.hasGuards() && !access.hasEnterObserver(target);
        Matched matched = target.matched();
        return allowed
                && (matched == null
                        || (matched.failure() == null
                                && matched.last().forwarding() == null
                                && !matched.last().isNotFoundPage()))
                && isToBeIndexed(state);
    }

    private boolean isToBeIndexed(RouteState state) {
        DeclaredTags tags = DeclaredTags.of(state.matches(environment.app().schemas()));
        Destination canonical = tags.canonicalPage();
        return !tags.forbidsIndexing()
                && (canonical == null
                        || environment.table().addressOf(canonical).url().equals(state.url()));
    }

    private void offer(AppUrl url, boolean named, Consumer<Candidate> reader) {
        List<Locale> languages = environment.table().publicUrls().locales();
        if (!sources.leftOut().test(url)) {
            (languages.isEmpty() ? Stream.of(environment.locale()) : languages.stream())
                    .map(language -> environment.toPublic(url, language))
                    .distinct()
                    .forEach(publicUrl -> reader.accept(new Candidate(url, publicUrl, named)));
        }
    }

    private Set<AppUrl> fromTree() {
        Set<String> paths = new TreeSet<>();
        for (Node route : environment.table().discoverAll()) {
            RoutePattern pattern = route.fullPattern();
            boolean needsNoValue = pattern.names().stream()
                    .allMatch(name -> pattern.isOptional(name) && !name.equals(RoutePattern.SPLAT));
            if (route.view() != null && (route.isEndpoint() || route.stock() != null) && needsNoValue) {
                paths.add(pattern.build(Map.of()));
            }
        }
        return paths.stream().map(AppUrl::parse).collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
