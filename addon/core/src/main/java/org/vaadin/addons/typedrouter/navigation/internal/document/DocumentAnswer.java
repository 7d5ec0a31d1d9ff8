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
 * @param personal whether a check or a loader has had a say, so that another user may get another answer
 */
public record DocumentAnswer(
        int status, @Nullable AppUrl movedTo, String title, Map<String, String> tags, boolean personal) {}
