package org.vaadin.addons.typedrouter.store;

/** Names the owner of last searches, saved views, column widths, tokens and drafts. It runs in the user's request, often, so it must be quick. */
@FunctionalInterface
public interface OwnerResolver {

    /**
     * Returns the current request's owner.
     *
     * @param usual has what a {@code UrlRewrite} adds to the root as its tenant, and the user that access control sees
     */
    StateOwner resolve(StateOwner usual);
}
