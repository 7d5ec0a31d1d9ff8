package org.vaadin.addons.typedrouter.route.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.icon.Icon;
import com.vaadin.flow.component.icon.SvgIcon;

/** Makes icons from their names. It is a class of its own, so that only an application which names one needs Vaadin's icons. */
public final class MenuIcons {

    private MenuIcons() {}

    public static Component named(String name) {
        return name.contains(".svg") ? new SvgIcon(name) : new Icon(name);
    }
}
