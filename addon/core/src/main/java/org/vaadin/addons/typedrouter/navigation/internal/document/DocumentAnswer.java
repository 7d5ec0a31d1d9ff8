package org.vaadin.addons.typedrouter.navigation.internal.document;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * What a document says of its URL.
 *
 * @param movedTo the public URL of a permanent redirect
 * @param title empty to leave the application's own
 * @param tags see {@link PageHead}
 * @param loaded whether loaders have had a say, so that it may be one user's
 */
public record DocumentAnswer(
        int status, @Nullable AppUrl movedTo, String title, Map<String, String> tags, boolean loaded) {}
