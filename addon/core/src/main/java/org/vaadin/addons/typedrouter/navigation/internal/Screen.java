package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.router.RouteParameters;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.match.internal.RoutePattern;
import org.vaadin.addons.typedrouter.route.RouteMatch;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/**
 * One URL with the views that show it: the page, a modal over it, the page being built, or the last moment of a view that
 * has left. It holds text and classes only, and makes the application's records again when they are asked for.
 */
public final class Screen implements Serializable {

    private static final long serialVersionUID = 1L;

    UiRouter router;
    Target target;
    private AppUrl url;

    /** What the address bar shows instead of the URL. */
    @Nullable
    AppUrl mask;

    boolean unmaskOnReload;
    String state = "";
    String visit = "";
    boolean animated;

    /** Whether other code has changed the path in the address bar, with no navigation. */
    boolean adrift;

    /** Whether the search has changed since access control and the guards were asked. */
    boolean unchecked;

    /** Whether a search write of this round trip has asked for a history entry. */
    boolean pushWanted;

    /** The level at which a modal begins, or -1 for a page. */
    int modalLevel = -1;

    boolean opened;

    /** How many levels of the chain show. */
    int limit;

    /** What shows after them: an error, not-found or pending view. */
    @Nullable
    Class<? extends Component> standIn;

    /** The level that declares the error view that shows, or -1. */
    int boundary = -1;

    boolean pending;

    /** Outermost first. */
    List<Mount> mounts = new ArrayList<>();

    Map<String, Mount> panels = new LinkedHashMap<>();

    transient @Nullable Throwable error;
    private transient @Nullable ScreenData data;
    private transient @Nullable SearchReader reader;

    Screen(UiRouter router, AppUrl url, Target target) {
        this.router = router;
        this.url = url;
        this.target = target;
        limit = levels();
    }

    /** Returns a screen that reads as this one does now, with no views. */
    Screen copy() {
        Screen copy = new Screen(router, url, target);
        copy.mask = mask;
        copy.unmaskOnReload = unmaskOnReload;
        copy.state = state;
        copy.visit = visit;
        copy.animated = animated;
        copy.adrift = adrift;
        copy.unchecked = unchecked;
        copy.pushWanted = pushWanted;
        copy.modalLevel = modalLevel;
        copy.opened = opened;
        copy.limit = limit;
        copy.standIn = standIn;
        copy.boundary = boundary;
        copy.pending = pending;
        copy.error = error;
        copy.data = data == null ? null : data.copy();
        return copy;
    }

    public AppUrl url() {
        return url;
    }

    void setUrl(AppUrl next) {
        unchecked |= !next.search().equals(url.search());
        url = next;
    }

    /** Returns what the address bar is to show. */
    AppUrl address() {
        return mask == null ? url : mask;
    }

    /** Tells whether it shows a pending view, or failed while it was attached. */
    boolean isUnfinished() {
        for (Mount mount : allMounts()) {
            if (mount.spoiled) {
                return true;
            }
        }
        return pending;
    }

    boolean isModal() {
        return modalLevel >= 0;
    }

    public @Nullable Matched matched() {
        return target.isStock() ? null : target.matched(router.app().table());
    }

    /** Returns the typed routes, outermost first; none for a stock view. */
    List<Node> nodes() {
        Matched matched = matched();
        return matched == null ? List.of() : matched.chain();
    }

    int levels() {
        return target.isStock() ? target.stockChain().size() : nodes().size();
    }

    @Nullable
    Class<? extends Component> viewAt(int level) {
        return target.isStock()
                ? target.stockChain().get(level)
                : nodes().get(level).view();
    }

    /** Returns the classes of all levels, outermost first. */
    List<Class<? extends Component>> classes() {
        List<Class<? extends Component>> classes = new ArrayList<>();
        for (int level = 0, levels = levels(); level < levels; level++) {
            Class<? extends Component> view = viewAt(level);
            if (view != null) {
                classes.add(view);
            }
        }
        return classes;
    }

    /** Returns the instances that show, innermost first. */
    List<Component> instances() {
        List<Component> instances = new ArrayList<>(mounts.size());
        for (int i = mounts.size() - 1; i >= 0; i--) {
            instances.add(mounts.get(i).instance());
        }
        return instances;
    }

    /** Returns the mounts of the chain and then those of the named outlets. */
    List<Mount> allMounts() {
        return panels.isEmpty()
                ? mounts
                : Stream.concat(mounts.stream(), panels.values().stream()).toList();
    }

    public Map<String, String> values() {
        Matched matched = matched();
        return matched == null ? Resolver.stockValues(target, router.app().table()) : matched.values();
    }

    /** Returns the path values as Flow gives them: still encoded. */
    RouteParameters flowParameters() {
        Matched matched = matched();
        if (matched == null || matched.values().isEmpty()) {
            return target.stockParameters();
        }
        Map<String, String> encoded = new HashMap<>();
        matched.values().forEach((name, value) -> {
            if (name.equals(RoutePattern.SPLAT)) {
                encoded.put("splat", PathText.encode(value).replace("%2F", "/"));
            } else {
                encoded.put(name, PathText.encode(value));
            }
        });
        return new RouteParameters(encoded);
    }

    Passage passage(NavigationTrigger trigger, Detour.@Nullable FlowError flowError) {
        List<Class<? extends Component>> classes = classes();
        return new Passage(
                target.path(),
                url.search(),
                classes.isEmpty() ? List.of(Target.NoView.class) : classes,
                flowParameters(),
                trigger,
                flowError);
    }

    /** Returns the paths that {@code ..} steps through. A stock view has no tree, so its levels are its segments. */
    List<String> levelPaths(int level) {
        Matched matched = matched();
        if (matched != null) {
            List<String> levels = matched.levelPaths(level);
            return url.path().equals(target.path())
                    ? levels
                    : levels.stream().map(this::asSpelled).toList();
        }
        List<String> paths = new ArrayList<>(List.of("/"));
        if (level >= levels() - 1) {
            List<String> segments = PathText.split(target.path());
            for (int end = 1; end <= segments.size(); end++) {
                paths.add("/" + String.join("/", segments.subList(0, end)));
            }
        }
        return paths;
    }

    /** Gives a start of the routed path the spelling that it has in the URL, so that a page keeps one address. */
    private String asSpelled(String start) {
        List<String> segments = PathText.split(url.path());
        String spelled = "/"
                + String.join(
                        "/",
                        segments.subList(
                                0,
                                Math.min(segments.size(), PathText.split(start).size())));
        return Resolver.canonical(spelled).equals(start) ? spelled : start;
    }

    public List<RouteMatch> describe() {
        Matched matched = matched();
        return matched == null ? List.of() : matched.describe(router.app().schemas(), data()::valueOrNull);
    }

    /** Returns the pattern of the route, or Flow's template. */
    Optional<String> pattern() {
        Matched matched = matched();
        if (matched != null) {
            return matched.failure() == null ? Optional.of(matched.last().patternText()) : Optional.empty();
        }
        return classes().stream()
                .reduce((outer, inner) -> inner)
                .flatMap(view -> RouteConfiguration.forSessionScope().getTemplate(view))
                .map(template -> "/" + template);
    }

    public ScreenData data() {
        if (data == null) {
            data = new ScreenData();
        }
        return data;
    }

    public SearchReader search() {
        if (reader == null) {
            reader = new SearchReader(this);
        }
        return reader;
    }
}
