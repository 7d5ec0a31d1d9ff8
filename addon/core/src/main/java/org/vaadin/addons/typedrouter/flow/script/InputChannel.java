package org.vaadin.addons.typedrouter.flow.script;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.DomListenerRegistration;
import com.vaadin.flow.internal.StateNode;
import com.vaadin.flow.internal.nodefeature.ElementListenerMap;
import com.vaadin.flow.internal.nodefeature.ElementPropertyMap;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.UiRouter;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Arrival;
import org.vaadin.addons.typedrouter.navigation.internal.environment.PageInput;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;

/**
 * Talks to the script that looks after the user's input. Most pages have none to look after, and another site's page has no script tag of
 * ours, so the script goes to the browser as code when it is first needed.
 */
public final class InputChannel implements PageInput {

    private static final long serialVersionUID = 1L;

    private static final String SCRIPT = Script.code("typed-router-input.js");

    /** A page can have two applications, so each has its own instance, and its id is the first argument of each call. */
    private static final String INSTANCE = "window.Vaadin.TypedRouterInput?.($0)";

    private static final String API = INSTANCE + ".";

    /** What the user has entered in elements that a response has then taken away. */
    @DomEvent("typed-router-late")
    public static final class LateInputEvent extends ComponentEvent<UI> {
        private static final long serialVersionUID = 1L;

        private final @Nullable String text;

        public LateInputEvent(UI source, boolean fromClient, @EventData("event.detail") @Nullable String text) {
            super(source, fromClient);
            this.text = text;
        }
    }

    private final UI ui;
    private final Map<Notice, String> notices = new EnumMap<>(Notice.class);
    private @Nullable DraftChannel drafts;
    private boolean listening;
    private boolean sent;
    private boolean watching;
    private boolean unloadAllowed;

    /** The language in which the script has its own texts. */
    private @Nullable Locale textsIn;

    InputChannel(UI ui) {
        this.ui = ui;
        ComponentUtil.setData(ui, PageInput.class, this);
    }

    @Override
    public void show(Notice notice, @Nullable String text) {
        String before = text == null ? notices.remove(notice) : notices.put(notice, text);
        // The user may have closed the last refusal, and this is a new one.
        if (!Objects.equals(before, text) || (text != null && notice == Notice.REFUSED)) {
            sendNotice(notice, text);
        }
    }

    private void sendNotice(Notice notice, @Nullable String text) {
        call("notice($1,$2)", notice.name().toLowerCase(Locale.ROOT), text);
    }

    @Override
    public void prepare() {
        if (!listening) {
            listening = true;
            ComponentUtil.addListener(
                    ui, LateInputEvent.class, event -> receive(event.text), DomListenerRegistration::allowInert);
        }
        if (!sent) {
            sent = true;
            ui.getPage().executeJs(SCRIPT + INSTANCE, ui.getInternals().getAppId());
        }
    }

    @Override
    public void noteShown(Component component) {
        prepare();
        component.getElement().executeJs(API + "shown(this)", ui.getInternals().getAppId());
    }

    @Override
    public void resend(Component component) {
        StateNode node = component.getElement().getNode();
        node.getFeature(ElementPropertyMap.class).generateChangesFromEmpty();
        node.markAsDirty();
    }

    @Override
    public boolean accepts(Component field, String property) {
        return field.getElement()
                        .getNode()
                        .getFeature(ElementListenerMap.class)
                        .getPropertySynchronizationMode(property)
                != null;
    }

    @Override
    public boolean enter(Component field, String property, Serializable value) {
        return LateInput.set(field.getElement(), property, value);
    }

    @Override
    public DraftChannel drafts() {
        if (drafts == null) {
            drafts = new DraftChannel(ui);
        }
        return drafts;
    }

    @Override
    public void allowUnload() {
        unloadAllowed = true;
        ComponentUtil.getData(ui, ScriptChannel.class).blockUnload(false);
    }

    /** Tells whether the user has agreed in this request to the page being unloaded. */
    boolean takeUnloadAllowed() {
        boolean allowed = unloadAllowed;
        unloadAllowed = false;
        return allowed;
    }

    /** The browser may have missed any number of responses. */
    void resendAll() {
        sent = false;
        textsIn = null;
        notices.forEach(this::sendNotice);
        if (drafts != null) {
            drafts.resendAll();
        }
    }

    /** Comes last in each response and push. By it the script knows which of the user's input the server has not had yet. */
    void beforeResponse(UiRouter router) {
        if (drafts != null || Arrival.of(ui).hasDrafts()) {
            drafts().identify();
        }
        int request = ui.getInternals().getLastProcessedClientToServerId();
        boolean watches = router.noteAnswer(request);
        if (watches || watching) {
            watching = watches;
            call("answered($1,$2,$3,$4)", request, watches, router.mayReturn(), ui.hasModalComponent());
        }
    }

    private void call(String call, @Nullable Serializable... arguments) {
        prepare();
        String id = ui.getInternals().getAppId();
        Locale locale = ui.getLocale();
        if (!locale.equals(textsIn)) {
            textsIn = locale;
            ui.getPage()
                    .executeJs(
                            API + "setTexts($1,$2,$3)",
                            id,
                            Messages.get("notice.close", locale),
                            ui.isNavigationSupported() ? Messages.get("session.ended", locale) : "",
                            Messages.get("session.continue", locale));
        }
        Serializable[] all = new Serializable[arguments.length + 1];
        all[0] = id;
        System.arraycopy(arguments, 0, all, 1, arguments.length);
        ui.getPage().executeJs(API + call, all);
    }

    private void receive(@Nullable String text) {
        LateInput input = LateInput.parse(text, ui.getInternals().getAppId());
        UiRouter.of(ui).takeLateInput(input::enterIn);
    }
}
