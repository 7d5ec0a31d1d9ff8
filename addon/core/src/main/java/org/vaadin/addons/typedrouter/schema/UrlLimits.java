package org.vaadin.addons.typedrouter.schema;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How much a URL may hold. Past a limit, reading reports a violation and writing throws. Immutable. */
public final class UrlLimits implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final UrlLimits DEFAULTS = new UrlLimits(1700, 256, 200, 16_384);

    private final int maxUrlLength;
    private final int maxPairs;
    private final int maxListSize;
    private final int maxStateLength;

    private UrlLimits(int maxUrlLength, int maxPairs, int maxListSize, int maxStateLength) {
        this.maxUrlLength = positive("maxUrlLength", maxUrlLength);
        this.maxPairs = positive("maxPairs", maxPairs);
        this.maxListSize = positive("maxListSize", maxListSize);
        this.maxStateLength = positive("maxStateLength", maxStateLength);
    }

    /** Returns 1,700 characters of URL, 256 pairs, 200 items in a list and 16,384 characters of history state. */
    public static UrlLimits defaults() {
        return DEFAULTS;
    }

    /** Returns the most characters in a URL, counted after percent-coding. */
    public int maxUrlLength() {
        return maxUrlLength;
    }

    /** Returns the most pairs in a query, whoever owns them. */
    public int maxPairs() {
        return maxPairs;
    }

    /** Returns the most items in one {@code List} or {@code Set}. */
    public int maxListSize() {
        return maxListSize;
    }

    /** Returns the most characters in the state of one history entry. */
    public int maxStateLength() {
        return maxStateLength;
    }

    /** Returns a copy with this URL length. Raise the server's limit on request headers along with it. */
    public UrlLimits withMaxUrlLength(int characters) {
        return new UrlLimits(characters, maxPairs, maxListSize, maxStateLength);
    }

    /** Returns a copy with this number of pairs. */
    public UrlLimits withMaxPairs(int pairs) {
        return new UrlLimits(maxUrlLength, pairs, maxListSize, maxStateLength);
    }

    /** Returns a copy with this list size. */
    public UrlLimits withMaxListSize(int items) {
        return new UrlLimits(maxUrlLength, maxPairs, items, maxStateLength);
    }

    /** Returns a copy with this length of history state. */
    public UrlLimits withMaxStateLength(int characters) {
        return new UrlLimits(maxUrlLength, maxPairs, maxListSize, characters);
    }

    private static int positive(String name, int limit) {
        if (limit < 1) {
            throw new IllegalArgumentException(name + " must be at least 1, but is " + limit);
        }
        return limit;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UrlLimits limits
                && maxUrlLength == limits.maxUrlLength
                && maxPairs == limits.maxPairs
                && maxListSize == limits.maxListSize
                && maxStateLength == limits.maxStateLength;
    }

    @Override
    public int hashCode() {
        return Objects.hash(maxUrlLength, maxPairs, maxListSize, maxStateLength);
    }

    @Override
    public String toString() {
        return "UrlLimits[maxUrlLength=%s, maxPairs=%s, maxListSize=%s, maxStateLength=%s]"
                .formatted(maxUrlLength, maxPairs, maxListSize, maxStateLength);
    }
}
