package org.vaadin.addons.typedrouter.route.internal;

import com.vaadin.flow.component.Component;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.match.internal.RoutePattern;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.ModalContainer;
import org.vaadin.addons.typedrouter.route.RouteGuard;

/** A route in its place in the tree. It is shared by all sessions and never stored in one. */
public final class Node {

    final Declaration declared;
    final RoutePattern pattern;
    final List<RoutePattern> patterns;

    private final RoutePattern fullPattern;
    private final String patternText;
    private final List<Node> chain;
    private final List<LoaderSpec> loaders;
    private final List<Class<? extends Record>> searches;
    private final List<Class<? extends Record>> records;
    private final @Nullable StockTemplate stock;

    /** Set by the compiler, once it has checked the records. */
    Predicate<Map<String, String>> takes = values -> true;

    /** Replaced when a lazy route is discovered. */
    volatile List<Node> children = List.of();

    volatile boolean undiscovered;

    Node(Declaration declared, @Nullable Node parent, @Nullable StockTemplate stock) {
        this.declared = declared;
        this.stock = stock;
        pattern = stock != null ? stock.pattern() : RoutePattern.parse(declared.pattern);
        fullPattern = parent == null ? pattern : parent.fullPattern.concat(pattern);
        String text = fullPattern.toString();
        patternText = text.startsWith("/") ? text : "/" + text;
        chain = Stream.concat(parent == null ? Stream.empty() : parent.chain.stream(), Stream.of(this))
                .toList();
        patterns = chain.stream().map(node -> node.pattern).toList();
        loaders = declared.loads.stream().map(LoaderSpec::of).toList();
        undiscovered = declared.lazyChildren != null;

        Set<Class<? extends Record>> searched = new LinkedHashSet<>(declared.searches);
        Set<Class<? extends Record>> read = new LinkedHashSet<>(parent == null ? List.of() : parent.records);
        if (declared.destination != null) {
            read.add(declared.destination);
            Optional.ofNullable(Generics.recordArgument(declared.destination, Destination.WithSearch.class, 0))
                    .ifPresent(searched::add);
        }
        if (declared.forwarding != null && declared.forwarding.params() != null) {
            read.add(declared.forwarding.params());
        }
        for (LoaderSpec loader : loaders) {
            read.add(loader.params());
            Optional.ofNullable(loader.search()).ifPresent(searched::add);
        }
        searches = List.copyOf(searched);
        records = List.copyOf(read);
    }

    /** Tells whether path values convert and validate for each of the {@link #records()}. */
    public boolean fits(Map<String, String> values) {
        return takes.test(values);
    }

    /** Tells whether a match can end here. */
    public boolean isEndpoint() {
        return (declared.kind == Declaration.Kind.PATH || declared.kind == Declaration.Kind.INDEX)
                && (declared.view != null || declared.forwarding != null);
    }

    /** Returns the routes from the top of the tree down to this one. */
    public List<Node> chain() {
        return chain;
    }

    public int level() {
        return chain.size() - 1;
    }

    public List<Node> children() {
        return children;
    }

    public boolean isUndiscovered() {
        return undiscovered;
    }

    public RoutePattern fullPattern() {
        return fullPattern;
    }

    public String patternText() {
        return patternText;
    }

    /** Returns the records, of this route and those above, that the path values must fit. */
    public List<Class<? extends Record>> records() {
        return records;
    }

    public List<Class<? extends Record>> searches() {
        return searches;
    }

    public List<LoaderSpec> loaders() {
        return loaders;
    }

    /** Returns the template of the view if this is an {@code existing} route. */
    public @Nullable StockTemplate stock() {
        return stock;
    }

    public @Nullable Class<? extends Component> view() {
        return declared.view;
    }

    public @Nullable Class<? extends Record> destination() {
        return declared.destination;
    }

    public @Nullable Forwarding forwarding() {
        return declared.forwarding;
    }

    public List<Class<? extends RouteGuard>> guards() {
        return declared.guards;
    }

    public List<ConditionSpec> conditions() {
        return declared.conditions;
    }

    /** Tells whether it only wraps its children. */
    public boolean isPathless() {
        return declared.kind == Declaration.Kind.PATHLESS;
    }

    public boolean remembersSearch() {
        return declared.remembersSearch;
    }

    /** Returns the search records that it declares or retains. */
    public List<Class<? extends Record>> ownRecords() {
        return Stream.concat(searches.stream(), retainedRecords().stream())
                .distinct()
                .toList();
    }

    public boolean isStandalone() {
        return declared.standalone;
    }

    public List<Map.Entry<String, Class<? extends Component>>> outlets() {
        return declared.outlets;
    }

    public List<String> retained() {
        return declared.retained;
    }

    public List<Class<? extends Record>> retainedRecords() {
        return declared.retainedRecords;
    }

    public @Nullable Class<? extends Component> pendingView() {
        return declared.pendingView;
    }

    public @Nullable Class<? extends Component> errorView() {
        return declared.errorView;
    }

    /** Returns the declared view, or else that of a child that takes every path, which is what a missing page shows anyway. */
    public @Nullable Class<? extends Component> notFoundView() {
        if (declared.notFoundView != null) {
            return declared.notFoundView;
        }
        return children.stream()
                .filter(child -> child.patternText.equals("/*")
                        && child.declared.destination == null
                        && child.declared.guards.isEmpty()
                        && child.loaders.isEmpty())
                .findFirst()
                .map(Node::view)
                .orElse(null);
    }

    public @Nullable KeepPolicy keepAlive() {
        return declared.keepAlive;
    }

    public @Nullable MenuPolicy menu() {
        return declared.menu;
    }

    public boolean hasTitle() {
        return declared.title != null;
    }

    public boolean hasHead() {
        return !declared.heads.isEmpty();
    }

    public boolean loadsForDocument() {
        return declared.loadsForDocument;
    }

    public boolean isPermanent() {
        return declared.permanent;
    }

    public boolean isNotFoundPage() {
        return declared.notFound;
    }

    public boolean isModal() {
        return declared.modal;
    }

    public @Nullable Destination defaultBackground() {
        return declared.background;
    }

    public @Nullable Class<? extends ModalContainer> modalContainer() {
        return declared.container;
    }

    @Override
    public String toString() {
        return patternText + (declared.view == null ? "" : " (" + declared.view.getName() + ")");
    }
}
