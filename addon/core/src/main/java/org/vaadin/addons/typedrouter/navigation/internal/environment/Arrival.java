package org.vaadin.addons.typedrouter.navigation.internal.environment;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.SearchParams;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/**
 * What only the browser knows about a UI's document. None of it grants access, so a forged value does no harm.
 *
 * @param language the tag of the page that has led here by a login or a logout, or empty
 * @param addsPrefixes whether the script gives the language's prefix to what Flow writes, and takes it from what Flow reads
 * @param hasDrafts whether the tab has drafts of forms, which must go if they are another user's or from before a logout
 * @param clientRoutes the patterns of the routes that Flow's React router shows without asking the server
 */
public record Arrival(
        boolean reloaded,
        boolean redirected,
        String language,
        boolean addsPrefixes,
        boolean hasDrafts,
        List<String> clientRoutes)
        implements Serializable {

    private static final Arrival PLAIN = new Arrival(false, false, "", false, false, List.of());
    private static final int MAX_ROUTES = 500;
    private static final int MAX_LENGTH = 200;

    public static Arrival of(UI ui) {
        return Objects.requireNonNullElse(ComponentUtil.getData(ui, Arrival.class), PLAIN);
    }

    /** Reads the script's message, or gives nothing if that is another. */
    public static Optional<Arrival> parse(@Nullable String text) {
        if (text == null || !text.startsWith("kind=ARRIVAL&") || text.length() > 3 * MAX_ROUTES * MAX_LENGTH) {
            return Optional.empty();
        }
        SearchParams parts = SearchParams.parse(text);
        return Optional.of(new Arrival(
                parts.has("type", "reload"),
                parts.has("redirected", "true"),
                parts.get("language").filter(Arrival::isShort).orElse(""),
                parts.has("prefixes", "true"),
                parts.has("drafts", "true"),
                parts.get("routes")
                        .orElse("")
                        .lines()
                        .filter(Arrival::isShort)
                        .limit(MAX_ROUTES)
                        .toList()));
    }

    private static boolean isShort(String text) {
        return text.length() <= MAX_LENGTH;
    }

    public void keepIn(UI ui) {
        ComponentUtil.setData(ui, Arrival.class, equals(PLAIN) ? null : this);
    }

    public boolean isClientRoute(String path) {
        return clientRoutes.stream().anyMatch(pattern -> matches(pattern, path));
    }

    /** The React router has asked the server for a path, so loading that as a document would only bring it here again. */
    public Arrival withServerRoute(String path) {
        return new Arrival(
                reloaded,
                redirected,
                language,
                addsPrefixes,
                hasDrafts,
                clientRoutes.stream().filter(pattern -> !matches(pattern, path)).toList());
    }

    /** Follows all readings of the optional segments at once, so that no pattern takes long. */
    private static boolean matches(String pattern, String path) {
        List<String> segments = segmentsOf(path);
        BitSet reached = new BitSet();
        reached.set(0);
        for (String part : segmentsOf(pattern)) {
            if (part.equals("*")) {
                return !reached.isEmpty();
            }
            boolean optional = part.endsWith("?");
            String text = optional ? part.substring(0, part.length() - 1) : part;
            BitSet next = optional ? (BitSet) reached.clone() : new BitSet();
            reached.stream()
                    .filter(i -> i < segments.size()
                            && (text.startsWith(":") || text.equalsIgnoreCase(PathText.decode(segments.get(i)))))
                    .forEach(i -> next.set(i + 1));
            reached = next;
        }
        return reached.get(segments.size());
    }

    private static List<String> segmentsOf(String path) {
        return PathText.split(path).stream()
                .filter(segment -> !segment.isEmpty())
                .toList();
    }
}
