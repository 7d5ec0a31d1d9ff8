package org.vaadin.addons.typedrouter.route;

import org.vaadin.addons.typedrouter.route.internal.DeclaredTags;

/**
 * The tags that a route puts in the document's {@code <head>}, for search engines and link previews. All values are plain text. An inner
 * route's tag replaces an outer route's of the same name, and an empty value takes that away. Immutable. Applications do not implement
 * this interface.
 *
 * <pre>{@code
 * HeadTags.none().withDescription("A lamp of oak").withOpenGraph("image", "/photos/7.jpg").withCanonical()
 * }</pre>
 */
public interface HeadTags {

    /** Starts with no tags. */
    static HeadTags none() {
        return DeclaredTags.NONE;
    }

    /** Sets the summary that search results and link previews show. */
    default HeadTags withDescription(String text) {
        return withMeta("description", text);
    }

    /** Sets the rules for crawlers, such as {@code noindex, nofollow}. A page with {@code noindex} stays out of the sitemap. */
    default HeadTags withRobots(String rules) {
        return withMeta("robots", rules);
    }

    /** Sets any {@code <meta name>} tag, such as {@code twitter:card}. */
    HeadTags withMeta(String name, String content);

    /**
     * Sets an Open Graph property. A page that has one also gets {@code og:title}, {@code og:description}, {@code og:url} and
     * {@code og:type}, unless it sets them itself.
     *
     * @param property such as {@code image} or {@code article:author}. {@code og:} is added to one of Open Graph's own
     * @param content for an image, a video or a sound, a path that starts with a slash is made a full URL, from the context's root
     */
    HeadTags withOpenGraph(String property, String content);

    /** Gives each page at or below the route its own address as the canonical URL, with only the search keys that its routes own. */
    HeadTags withCanonical();

    /** Names another page as the canonical one. */
    HeadTags withCanonical(Destination destination);

    /** Takes away the canonical URL that an outer route has declared. */
    HeadTags withoutCanonical();
}
