package org.vaadin.addons.typedrouter.component.internal.link;

import static java.util.Objects.requireNonNull;

import java.util.regex.Pattern;

/** Decides which URLs a link may leave the application for. */
public final class ExternalUrls {

    /** Anchored and literal, so the padding and line breaks that browsers skip in a scheme cannot disguise another. */
    private static final Pattern ALLOWED =
            Pattern.compile("(?:https?://|mailto:|tel:|sms:)\\P{Cntrl}++", Pattern.CASE_INSENSITIVE);

    private ExternalUrls() {}

    public static String require(String url) {
        if (!ALLOWED.matcher(requireNonNull(url, "url")).matches()) {
            throw new IllegalArgumentException(
                    "An external link must start with http://, https://, mailto:, tel: or"
                            + " sms: and have no control characters. For a page of this application, use new Link(text, path).");
        }
        return url;
    }
}
