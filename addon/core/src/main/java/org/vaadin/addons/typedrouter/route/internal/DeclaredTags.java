package org.vaadin.addons.typedrouter.route.internal;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.HeadTags;
import org.vaadin.addons.typedrouter.route.RouteHead;
import org.vaadin.addons.typedrouter.route.RouteMatch;

/**
 * {@link HeadTags} as the router reads them.
 *
 * @param meta contents by {@link #NAME} or {@link #PROPERTY} and the tag's name
 * @param canonical whether there is a canonical URL, or null if these tags do not say
 * @param canonicalPage null for the page itself
 */
public record DeclaredTags(
        Map<String, String> meta,
        @Nullable Boolean canonical,
        @Nullable Destination canonicalPage) implements HeadTags {

    public static final DeclaredTags NONE = new DeclaredTags(Map.of(), null, null);

    public static final String NAME = "name=";
    public static final String PROPERTY = "property=";

    private static final Pattern KEY = Pattern.compile("[A-Za-z][\\w:.-]*+");
    private static final Pattern STRUCTURED =
            Pattern.compile("(image|audio|locale):.*+|video:(url|secure_url|type|width|height|alt)");
    private static final Pattern NO_INDEX = Pattern.compile("\\b(noindex|none)\\s*+(,|$)", Pattern.CASE_INSENSITIVE);

    @Override
    public HeadTags withMeta(String name, String content) {
        return with(NAME + requireKey(name).toLowerCase(Locale.ROOT), content);
    }

    @Override
    public HeadTags withOpenGraph(String property, String content) {
        boolean hasNamespace = requireKey(property).contains(":")
                && !STRUCTURED.matcher(property).matches();
        return with(PROPERTY + (hasNamespace ? "" : "og:") + property, content);
    }

    @Override
    public HeadTags withCanonical() {
        return new DeclaredTags(meta, true, null);
    }

    @Override
    public HeadTags withCanonical(Destination destination) {
        return new DeclaredTags(meta, true, requireNonNull(destination, "destination"));
    }

    @Override
    public HeadTags withoutCanonical() {
        return new DeclaredTags(meta, false, null);
    }

    /** Returns the tags of matched routes, outermost first, with the inner over the outer. */
    public static DeclaredTags of(List<RouteMatch> matches) {
        DeclaredTags all = NONE;
        for (RouteMatch match : matches) {
            for (RouteHead head : ((MatchedRoute) match).heads()) {
                try {
                    all = all.under((DeclaredTags)
                            requireNonNull(head.tags(match), "A route's head returned null. Return HeadTags.none()"));
                } catch (Unavailable notLoaded) {
                    // The data is still loading, has failed, or is not loaded for the document.
                }
            }
        }
        return all;
    }

    public boolean forbidsIndexing() {
        String rules = meta.getOrDefault(NAME + "robots", "");
        // "max-image-preview:none" is another rule.
        return NO_INDEX.matcher(rules.replaceAll(":\\s*+\\w++", "")).find();
    }

    private DeclaredTags under(DeclaredTags inner) {
        Map<String, String> both = new LinkedHashMap<>(meta);
        both.putAll(inner.meta);
        DeclaredTags deciding = inner.canonical == null ? this : inner;
        return new DeclaredTags(both, deciding.canonical, deciding.canonicalPage);
    }

    private DeclaredTags with(String key, String content) {
        return under(new DeclaredTags(Map.of(key, requireNonNull(content, "content")), null, null));
    }

    private static String requireKey(String key) {
        if (!KEY.matcher(key).matches()) {
            throw new IllegalArgumentException(
                    "The name of a head tag is made of letters, digits and : . _ -, such as twitter:card.");
        }
        return key;
    }
}
