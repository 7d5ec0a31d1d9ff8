package org.vaadin.addons.typedrouter.navigation.internal.loading;

/** Says which failures of loaders leave the page as it is, with the result from before. A denial of access never does. */
public interface FailurePolicy {

    /** Each failure takes its route's views away. */
    FailurePolicy STRICT = (level, error, hasOlderResult) -> false;

    /** Decides on the failure of a loader whose route is at a level. */
    boolean spares(int level, Throwable error, boolean hasOlderResult);
}
