package org.vaadin.addons.typedrouter.route.internal;

import java.io.Serializable;
import java.util.Set;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * Where a link leads, before retained keys are added.
 *
 * @param decided the search keys that the link has decided on, even if by leaving them out
 * @param hasSearch whether the link has a search of its own, even an empty one
 */
public record Address(AppUrl url, Set<String> decided, boolean hasSearch) implements Serializable {

    public static Address of(AppUrl url) {
        return new Address(url, Set.of(), !url.search().isEmpty());
    }
}
