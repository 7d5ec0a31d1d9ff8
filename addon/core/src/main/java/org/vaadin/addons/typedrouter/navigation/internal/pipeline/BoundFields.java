package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import java.io.Serializable;

/** The fields that are bound to the search. */
public interface BoundFields extends Serializable {

    /** Makes each give up an entry that the URL has refused, and show the URL's value. */
    void dropAll();
}
