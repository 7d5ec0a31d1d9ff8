package org.vaadin.addons.typedrouter.url.internal;

import org.vaadin.addons.typedrouter.url.AppUrl;

/** Reads and writes a URL's fragment as it is spelled. {@link AppUrl} itself treats it as plain text, and would escape a path in it. */
public final class Fragments {

    private Fragments() {}

    public static String of(AppUrl url) {
        String text = url.toString();
        int hash = text.indexOf('#');
        return hash < 0 ? "" : text.substring(hash + 1);
    }

    public static AppUrl with(AppUrl url, String encoded) {
        return encoded.isEmpty()
                ? url.withFragment("")
                : AppUrl.parse(url.path() + "#" + encoded).withSearch(url.search());
    }
}
