package org.vaadin.addons.typedrouter.demo;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Inline;
import com.vaadin.flow.server.AppShellSettings;
import com.vaadin.flow.server.Version;

/** Loads Lumo, which Vaadin 24 does by itself and Vaadin 25 leaves to the application, and makes it dark if the user's system is. */
public class Theme implements AppShellConfigurator {

    private static final long serialVersionUID = 1L;

    private static final String FOLLOW_SYSTEM = """
            {
              const dark = matchMedia('(prefers-color-scheme: dark)');
              dark.onchange = () => document.documentElement.setAttribute('theme', dark.matches ? 'dark' : 'light');
              if (dark.matches) dark.onchange();
            }""";

    @Override
    public void configurePage(AppShellSettings settings) {
        settings.addFavIcon("icon", "styles/icon.svg", "any");
        settings.addInlineWithContents(FOLLOW_SYSTEM, Inline.Wrapping.JAVASCRIPT);
        if (Version.getMajorVersion() >= 25) {
            settings.addLink("stylesheet", "lumo/lumo.css");
        }
    }
}
