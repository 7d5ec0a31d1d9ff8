package com.vaadin.flow.demo;

import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.server.UIInitEvent;
import com.vaadin.flow.server.UIInitListener;

/** An application's check that happens to be in a package below Flow's, as those of Vaadin's own examples are. */
public final class Doorman implements UIInitListener {

    @Override
    public void uiInit(UIInitEvent event) {
        event.getUI().addBeforeEnterListener(enter -> enter.rerouteToError(NotFoundException.class));
    }
}
