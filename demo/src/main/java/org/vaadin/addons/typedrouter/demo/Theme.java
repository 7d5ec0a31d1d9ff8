package org.vaadin.addons.typedrouter.demo;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.server.AppShellSettings;
import com.vaadin.flow.server.Version;

/** Loads Lumo, which Vaadin 24 does by itself and Vaadin 25 leaves to the application. */
public class Theme implements AppShellConfigurator {

    private static final long serialVersionUID = 1L;

    @Override
    public void configurePage(AppShellSettings settings) {
        settings.addFavIcon("icon", "styles/icon.svg", "any");
        if (Version.getMajorVersion() >= 25) {
            settings.addLink("stylesheet", "lumo/lumo.css");
        }
    }
}
