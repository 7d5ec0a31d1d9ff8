package org.vaadin.addons.typedrouter.flow.script;

import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.DomListenerRegistration;
import org.jspecify.annotations.Nullable;

/**
 * Talks to the script for pages of other sites. Such a page has no script tag of ours, so the script goes there as code, when the router
 * is first used. That needs no URL, and so no rule for CORS or for security.
 */
public final class EmbeddedChannel extends ScriptChannel {

    private static final long serialVersionUID = 1L;

    /** What the script sends. The page may be another Vaadin application's, so the name is not that of its own script. */
    @DomEvent("typed-router-embedded")
    public static final class MessageEvent extends ComponentEvent<UI> {

        private static final long serialVersionUID = 1L;

        private final @Nullable String text;

        public MessageEvent(UI source, boolean fromClient, @EventData("event.detail") @Nullable String text) {
            super(source, fromClient);
            this.text = text;
        }
    }

    private final UI ui;

    public EmbeddedChannel(UI ui) {
        super(ui);
        this.ui = ui;
    }

    @Override
    String api() {
        return "window.Vaadin?.TypedRouterEmbedded?.";
    }

    @Override
    void listen() {
        ComponentUtil.addListener(
                ui, MessageEvent.class, event -> receive(event.text), DomListenerRegistration::allowInert);
    }

    @Override
    public void start() {
        ui.getPage().executeJs(Script.code("typed-router-embedded.js"));
        ui.getPage().executeJs(api() + "connect($0)", ui.getInternals().getAppId());
    }
}
