package org.vaadin.addons.typedrouter.navigation.internal.handle;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RoundTrip;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;

/**
 * Brings a click to its link. It comes by way of the UI, because Flow drops an event for an element that is detached,
 * hidden or behind a modal by the time it arrives, and the same click can make it so, as in a menu.
 */
public final class LinkClicks implements Serializable {

    private static final long serialVersionUID = 1L;

    /** A click comes in the next request at the latest. Pushes can end a few round trips before that. */
    private static final int ROUND_TRIPS_KEPT = 8;

    /** A link's side of it. */
    public interface Clickable extends Serializable {

        /** Returns what the script sends for it. */
        String id();

        /** Returns the view that the link was in when the browser last heard of it, or null if it never has. */
        @Nullable
        Mount lastSeenIn();

        void click();
    }

    private final RoundTrip roundTrip;
    private final Map<String, Clickable> links = new HashMap<>();

    /** The round trip in which each of the links that are no longer attached left. */
    private final Map<String, Long> detached = new HashMap<>();

    public LinkClicks(RoundTrip roundTrip) {
        this.roundTrip = roundTrip;
    }

    public static String newId() {
        return Environment.newId();
    }

    void attached(Clickable link) {
        links.put(link.id(), link);
        detached.remove(link.id());
    }

    void detached(Clickable link) {
        detached.put(link.id(), roundTrip.number());
    }

    public void follow(String id) {
        Clickable link = links.get(id);
        if (link != null) {
            link.click();
        }
    }

    /** Lets go of detached links. One whose view has been left can do nothing any more, and would keep it in memory. */
    public void endRound() {
        detached.entrySet().removeIf(left -> {
            Clickable link = links.get(left.getKey());
            Mount mount = link == null ? null : link.lastSeenIn();
            boolean over =
                    mount == null || !mount.page().isLive() || roundTrip.number() - left.getValue() > ROUND_TRIPS_KEPT;
            if (over) {
                links.remove(left.getKey());
            }
            return over;
        });
    }
}
