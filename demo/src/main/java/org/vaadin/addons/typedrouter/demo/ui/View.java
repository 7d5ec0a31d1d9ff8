package org.vaadin.addons.typedrouter.demo.ui;

import com.vaadin.flow.component.html.Div;

/** The root of a layout or a view. The stylesheet and the browser tests find it by its name. */
public abstract class View extends Div {

    protected View(String name) {
        getElement().setAttribute("data-view", name);
    }
}
