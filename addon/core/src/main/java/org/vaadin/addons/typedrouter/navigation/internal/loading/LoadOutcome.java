package org.vaadin.addons.typedrouter.navigation.internal.loading;

import org.jspecify.annotations.Nullable;

/**
 * How far a page's loaders have come.
 *
 * @param level the outermost level whose loader has failed or is still running, or -1 if all are done
 * @param failure what that loader threw, or null
 */
public record LoadOutcome(
        LoaderData data, int level, @Nullable Throwable failure) {}
