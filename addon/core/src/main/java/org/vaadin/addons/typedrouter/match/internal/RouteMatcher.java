package org.vaadin.addons.typedrouter.match.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    private final Node<R> root = new Node<>("");
    private final IdentityHashMap<R, Integer> ordinals = new IdentityHashMap<>();

    // With thousands of routes a match costs what it has to fetch from memory, so equal parts are kept once.
    private final Map<String, String> texts = new HashMap<>();
    private final Map<List<Capture>, Capture[]> captureLists = new HashMap<>();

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
                if (segment.isStatic()) {
                    node = node.staticChild(texts.computeIfAbsent(segment.text(), text -> text));
                } else if (!segment.isSplat()) {
                    node = node.parameterChild(segment);
                }
            }
            Capture[] own = Capture.allOf(form);
            Capture[] captures = captureLists.computeIfAbsent(List.of(own), equal -> own);
            Candidate<R> candidate =
                    new Candidate<>(route, ordinal, form, captures, forms.size() == 1 ? null : forms, rank);
            if (form.endsInSplat()) {
                node.splats = candidate.after(node.splats);
            } else {
                node.ends = candidate.after(node.ends);
            }
        }
    }

    /**
     * Offers the candidates in rank order and returns the first that is accepted, or null. As no link can hold them, a
     * path with a {@code .} or {@code ..} segment matches nothing, and neither is ever the value of a parameter.
     *
     * @param rawPath the encoded path, without query or fragment
     */
    public @Nullable PathMatch<R> match(String rawPath, Predicate<PathMatch<R>> accept) {
        DecodedPath decoded = DecodedPath.of(rawPath);
        return decoded.hasDotSegment() ? null : new Search<>(rawPath, decoded, accept).from(root, 0);
    }

    /** Returns the groups of different routes that have a form of the same shape, each group once and in rank order. */
    public List<List<R>> ties() {
        Map<List<Integer>, List<R>> groups = new LinkedHashMap<>();
        Deque<Node<R>> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Node<R> node = pending.remove();
            for (Candidate<R> first : Arrays.asList(node.ends, node.splats)) {
                Map<Integer, R> routes = new LinkedHashMap<>();
                for (Candidate<R> candidate = first; candidate != null; candidate = candidate.next) {
                    routes.putIfAbsent(candidate.ordinal, candidate.route);
                }
                if (routes.size() > 1) {
                    groups.putIfAbsent(List.copyOf(routes.keySet()), List.copyOf(routes.values()));
                }
            }
            if (node.statics != null) {
                Arrays.stream(node.statics).filter(Objects::nonNull).forEach(pending::add);
            }
            if (node.affixed != null) {
                node.affixed.values().forEach(nodes -> pending.addAll(nodes.values()));
            }
            if (node.parameter != null) {
                pending.add(node.parameter);
            }
        }
        return List.copyOf(groups.values());
    }

    /** One form of a route, and a link to the next that ends at the same node. */
    private static final class Candidate<R> {
        final R route;
        final int ordinal;
        final Form form;
        final Capture[] captures;
        /** All forms of the route, with this one at {@code rank}; null if there is no other. */
        final @Nullable List<Form> forms;

        final int rank;

        @Nullable
        Candidate<R> next;

        Candidate(R route, int ordinal, Form form, Capture[] captures, @Nullable List<Form> forms, int rank) {
            this.route = route;
            this.ordinal = ordinal;
            this.form = form;
            this.captures = captures;
            this.forms = forms;
            this.rank = rank;
        }

        /** Puts this at the end of a list, and returns the start of that. */
        Candidate<R> after(@Nullable Candidate<R> first) {
            if (first == null) {
                return this;
            }
            Candidate<R> last = first;
            while (last.next != null) {
                last = last.next;
            }
            last.next = this;
            return first;
        }
    }

    private record AffixLengths(int prefix, int suffix) {}

    /** What a node does not have is null, so that a search need not fetch it to find it empty. */
    private static final class Node<R> {
        /** The static text that leads here, if any does. */
        final String text;

        final int hash;

        /** A hash table with linear probing, at most half full. Unlike a map it is searched without making a key. */
        @Nullable
        Node<R> @Nullable [] statics;

        int staticCount;

        /** Keyed by the lengths and then by prefix and suffix joined, so that many siblings cost one look-up. */
        @Nullable
        Map<AffixLengths, Map<String, Node<R>>> affixed;

        @Nullable
        Node<R> parameter;

        @Nullable
        Candidate<R> ends;

        @Nullable
        Candidate<R> splats;

        Node(String text) {
            this.text = text;
            hash = text.hashCode();
        }

        @Nullable
        Node<R> find(DecodedPath path, int index) {
            @Nullable Node<R>[] table = statics;
            if (table == null) {
                return null;
            }
            int wanted = path.hash(index);
            for (int slot = firstSlot(wanted, table.length); ; slot = (slot + 1) & (table.length - 1)) {
                Node<R> child = table[slot];
                if (child == null || (child.hash == wanted && path.is(index, child.text))) {
                    return child;
                }
            }
        }

        Node<R> staticChild(String segment) {
            @Nullable Node<R>[] table = tableWithRoom();
            int slot = slotOf(segment, table);
            Node<R> child = table[slot];
            if (child == null) {
                child = new Node<>(segment);
                table[slot] = child;
                staticCount++;
            }
            return child;
        }

        @SuppressWarnings("unchecked")
        private @Nullable Node<R>[] tableWithRoom() {
            @Nullable Node<R>[] old = statics;
            if (old != null && staticCount < old.length / 2) {
                return old;
            }
            @Nullable Node<R>[] table = (Node<R>[]) new Node<?>[old == null ? 4 : old.length * 2];
            for (int i = 0; old != null && i < old.length; i++) {
                Node<R> child = old[i];
                if (child != null) {
                    table[slotOf(child.text, table)] = child;
                }
            }
            statics = table;
            return table;
        }

        private int slotOf(String segment, @Nullable Node<R>[] table) {
            for (int slot = firstSlot(segment.hashCode(), table.length); ; slot = (slot + 1) & (table.length - 1)) {
                Node<R> child = table[slot];
                if (child == null || child.text.equals(segment)) {
                    return slot;
                }
            }
        }

        /** Numbered names have neighbouring hashes, which would make long runs unless they were scattered. */
        private static int firstSlot(int hash, int slots) {
            return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots - 1);
        }

        Node<R> parameterChild(Segment segment) {
            if (segment.hasAffix()) {
                if (affixed == null) {
                    affixed = new TreeMap<>(MOST_SPECIFIC_FIRST);
                }
                AffixLengths lengths = new AffixLengths(
                        segment.prefix().length(), segment.suffix().length());
                return affixed.computeIfAbsent(lengths, unused -> new HashMap<>())
                        .computeIfAbsent(segment.prefix() + segment.suffix(), unused -> new Node<>(""));
            }
            if (parameter == null) {
                parameter = new Node<>("");
            }
            return parameter;
        }
    }

    private static final class Search<R> {
        private final String rawPath;
        private final DecodedPath decoded;
        private final Predicate<PathMatch<R>> accept;

        /** For routes with several forms, how many have been tried. Most searches meet no such route. */
        private @Nullable IdentityHashMap<List<Form>, Integer> tried;

        Search(String rawPath, DecodedPath decoded, Predicate<PathMatch<R>> accept) {
            this.rawPath = rawPath;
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
            PathMatch<R> match = from(node.find(decoded, depth), depth + 1);
            if (match == null && node.affixed != null) {
                match = descendAffixed(node.affixed, decoded.inner(depth, 0, 0), depth);
            }
            if (match == null && decoded.length(depth) > 0) {
                match = from(node.parameter, depth + 1);
            }
            return match;
        }

        private @Nullable PathMatch<R> descendAffixed(
                Map<AffixLengths, Map<String, Node<R>>> affixed, String text, int depth) {
            for (Map.Entry<AffixLengths, Map<String, Node<R>>> group : affixed.entrySet()) {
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

        private @Nullable PathMatch<R> offer(@Nullable Candidate<R> first) {
            for (Candidate<R> candidate = first; candidate != null; candidate = candidate.next) {
                PathMatch<R> match = candidate.forms == null
                        ? offer(candidate.route, candidate.form, candidate.captures)
                        : offerUpTo(candidate, candidate.forms);
                if (match != null) {
                    return match;
                }
            }
            return null;
        }

        /** Offers the forms of a route that fit and have not been tried, down to the candidate's own. */
        private @Nullable PathMatch<R> offerUpTo(Candidate<R> candidate, List<Form> forms) {
            if (tried == null) {
                tried = new IdentityHashMap<>(4);
            }
            int first = tried.getOrDefault(forms, 0);
            tried.put(forms, Math.max(first, candidate.rank + 1));
            for (int rank = first; rank < candidate.rank; rank++) {
                Form form = forms.get(rank);
                PathMatch<R> match =
                        form.matches(decoded.toList()) ? offer(candidate.route, form, Capture.allOf(form)) : null;
                if (match != null) {
                    return match;
                }
            }
            return first <= candidate.rank ? offer(candidate.route, candidate.form, candidate.captures) : null;
        }

        private @Nullable PathMatch<R> offer(R route, Form form, Capture[] captures) {
            PathMatch<R> match = new PathMatch<>(route, form, captures, rawPath, decoded);
            return accept.test(match) ? match : null;
        }
    }
}
