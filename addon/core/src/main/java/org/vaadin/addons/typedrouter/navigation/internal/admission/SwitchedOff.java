package org.vaadin.addons.typedrouter.navigation.internal.admission;

import com.vaadin.flow.router.NotFoundException;

/** A route's condition does not hold. Its message is that of a path with no route. */
public final class SwitchedOff extends NotFoundException {

    private static final long serialVersionUID = 1L;

    SwitchedOff(String path) {
        super("Couldn't find route for '" + path.substring(1) + "'");
    }
}
