package org.vaadin.addons.typedrouter.match.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/**
 * Finds the route of a path in a trie of segments. From left to right, static text ranks before a parameter with a
 * prefix or suffix, that before a plain parameter, and that before a splat. Optional segments are expanded when a route
 * is added, so backtracking visits a node once at most.
 *
 * <p>That order decides between routes. Where several forms of one route fit, the most specific is offered first, and
 * of equals the one that fills the earlier optional: {@code :lang?/docs/*} reads {@code /docs/docs} as having a language.
 *
 * <p>Once filled and safely published, it can be read from any number of threads.
 *
 * @param <R> what the caller keeps for each route; compared by identity
 */
public final class RouteMatcher<R> {

    /** More static text ranks first, and then the longer prefix. */
    private static final Comparator<AffixLengths> MOST_SPECIFIC_FIRST = Comparator.<AffixLengths>comparingInt(
                    lengths -> lengths.prefix() + lengths.suffix())
            .thenComparingInt(AffixLengths::prefix)
            .reversed();

    private final Node<R> root = new Node<>();
    private final IdentityHashMap<R, Integer> ordinals = new IdentityHashMap<>();

    /**
     * Adds a route that can be the end of a match. Of routes with the same shape, the first added is offered first.
     *
     * @param chain the pattern of each level, outermost first
     * @throws IllegalArgumentException if the patterns cannot be {@linkplain RoutePattern#concat nested}
     */
    public void add(List<RoutePattern> chain, R route) {
        List<Form> forms =
                Form.expand(chain).stream().sorted(Form.MOST_SPECIFIC_FIRST).toList();
        int ordinal = ordinals.computeIfAbsent(route, unused -> ordinals.size());
        for (int rank = 0; rank < forms.size(); rank++) {
            Form form = forms.get(rank);
            Node<R> node = root;
            for (Segment segment : form.segments()) {
                if (!segment.isSplat()) {
                    node = node.child(segment);
                }
            }
            (form.endsInSplat() ? node.splats : node.ends).add(new Candidate<>(route, ordinal, forms, rank));
        }
    }

    /**
     * Offers the candidates in rank order and returns the first that is accepted, or null. As no link can hold them, a
     * path with a {@code .} or {@code ..} segment matches nothing, and neither is ever the value of a parameter.
     *
     * @param rawPath the encoded path, without query or fragment
     */
    public @Nullable PathMatch<R> match(String rawPath, Predicate<PathMatch<R>> accept) {
        List<String> segments = PathText.split(rawPath);
        String[] decoded = new String[segments.size()];
        for (int i = 0; i < decoded.length; i++) {
            decoded[i] = PathText.decode(segments.get(i));
            if (PathText.isDotSegment(decoded[i])) {
                return null;
            }
        }
        return new Search<>(segments, Arrays.asList(decoded), accept).from(root, 0);
    }

    /** Returns the groups of different routes that have a form of the same shape, each group once and in rank order. */
    public List<List<R>> ties() {
        Map<List<Integer>, List<R>> groups = new LinkedHashMap<>();
        Deque<Node<R>> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Node<R> node = pending.remove();
            for (List<Candidate<R>> candidates : List.of(node.ends, node.splats)) {
                Map<Integer, R> routes = new LinkedHashMap<>();
                candidates.forEach(candidate -> routes.putIfAbsent(candidate.ordinal(), candidate.route()));
                if (routes.size() > 1) {
                    groups.putIfAbsent(List.copyOf(routes.keySet()), List.copyOf(routes.values()));
                }
            }
            pending.addAll(node.statics.values());
            node.affixed.values().forEach(nodes -> pending.addAll(nodes.values()));
            if (node.parameter != null) {
                pending.add(node.parameter);
            }
        }
        return List.copyOf(groups.values());
    }

    /** One form of a route: the one at {@code rank} among all its {@code forms}. */
    private record Candidate<R>(R route, int ordinal, List<Form> forms, int rank) {}

    private record AffixLengths(int prefix, int suffix) {}

    private static final class Node<R> {
        final Map<String, Node<R>> statics = new HashMap<>();

        /** Keyed by the lengths and then by prefix and suffix joined, so that many siblings cost one look-up. */
        final Map<AffixLengths, Map<String, Node<R>>> affixed = new TreeMap<>(MOST_SPECIFIC_FIRST);

        @Nullable
        Node<R> parameter;

        final List<Candidate<R>> ends = new ArrayList<>();
        final List<Candidate<R>> splats = new ArrayList<>();

        Node<R> child(Segment segment) {
            if (segment.isStatic()) {
                return statics.computeIfAbsent(segment.text(), unused -> new Node<>());
            }
            if (segment.hasAffix()) {
                AffixLengths lengths = new AffixLengths(
                        segment.prefix().length(), segment.suffix().length());
                return affixed.computeIfAbsent(lengths, unused -> new HashMap<>())
                        .computeIfAbsent(segment.prefix() + segment.suffix(), unused -> new Node<>());
            }
            if (parameter == null) {
                parameter = new Node<>();
            }
            return parameter;
        }
    }

    private static final class Search<R> {
        private final List<String> segments;
        private final List<String> decoded;
        private final Predicate<PathMatch<R>> accept;

        /** For routes with several forms, how many have been tried. Most searches meet no such route. */
        private @Nullable IdentityHashMap<List<Form>, Integer> tried;

        Search(List<String> segments, List<String> decoded, Predicate<PathMatch<R>> accept) {
            this.segments = segments;
            this.decoded = decoded;
            this.accept = accept;
        }

        @Nullable
        PathMatch<R> from(@Nullable Node<R> node, int depth) {
            if (node == null) {
                return null;
            }
            PathMatch<R> match = depth == decoded.size() ? offer(node.ends) : descend(node, depth);
            return match != null ? match : offer(node.splats);
        }

        private @Nullable PathMatch<R> descend(Node<R> node, int depth) {
            String text = decoded.get(depth);
            PathMatch<R> match = from(node.statics.get(text), depth + 1);
            if (match == null && !node.affixed.isEmpty()) {
                match = descendAffixed(node, text, depth);
            }
            if (match == null && !text.isEmpty()) {
                match = from(node.parameter, depth + 1);
            }
            return match;
        }

        private @Nullable PathMatch<R> descendAffixed(Node<R> node, String text, int depth) {
            for (Map.Entry<AffixLengths, Map<String, Node<R>>> group : node.affixed.entrySet()) {
                int start = group.getKey().prefix();
                int end = text.length() - group.getKey().suffix();
                if (start < end && !PathText.isDotSegment(text.substring(start, end))) {
                    PathMatch<R> match =
                            from(group.getValue().get(text.substring(0, start) + text.substring(end)), depth + 1);
                    if (match != null) {
                        return match;
                    }
                }
            }
            return null;
        }

        private @Nullable PathMatch<R> offer(List<Candidate<R>> candidates) {
            for (Candidate<R> candidate : candidates) {
                for (int rank = firstUntried(candidate); rank <= candidate.rank(); rank++) {
                    Form form = candidate.forms().get(rank);
                    if (rank == candidate.rank() || form.matches(decoded)) {
                        PathMatch<R> match = new PathMatch<>(candidate.route(), form, segments, decoded);
                        if (accept.test(match)) {
                            return match;
                        }
                    }
                }
            }
            return null;
        }

        private int firstUntried(Candidate<R> candidate) {
            if (candidate.forms().size() == 1) {
                return 0;
            }
            if (tried == null) {
                tried = new IdentityHashMap<>(4);
            }
            int first = tried.getOrDefault(candidate.forms(), 0);
            tried.put(candidate.forms(), Math.max(first, candidate.rank() + 1));
            return first;
        }
    }
}
