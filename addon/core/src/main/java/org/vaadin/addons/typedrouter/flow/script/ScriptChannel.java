package org.vaadin.addons.typedrouter.flow.script;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.page.PendingJavaScriptResult;
import com.vaadin.flow.dom.DomListenerRegistration;
import com.vaadin.flow.server.DependencyFilter;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.shared.ui.Dependency;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.flow.access.Callers;
import org.vaadin.addons.typedrouter.flow.navigation.UiAdapter;
import org.vaadin.addons.typedrouter.navigation.internal.UiRouter;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Arrival;
import org.vaadin.addons.typedrouter.navigation.internal.history.Browser;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserCommand;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserMessage;
import org.vaadin.addons.typedrouter.navigation.internal.history.Fields;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Talks to the browser script. All that it sends as data goes as an argument, never as a part of an expression. */
public sealed class ScriptChannel implements Browser permits EmbeddedChannel {

    private static final long serialVersionUID = 1L;

    private static final String API = "window.Vaadin?.TypedRouter?.";

    /** What the script sends. */
    @DomEvent("typed-router")
    public static final class MessageEvent extends ComponentEvent<UI> {

        private static final long serialVersionUID = 1L;

        private final @Nullable String text;

        public MessageEvent(UI source, boolean fromClient, @EventData("event.detail") @Nullable String text) {
            super(source, fromClient);
            this.text = text;
        }
    }

    /**
     * Runs as each response is written, which no other public hook does. A dependency added here is not remembered in the
     * UI, as one from {@code addDynamicImport} would be for good.
     */
    public static final class ResponseHook implements DependencyFilter {

        private static final long serialVersionUID = 1L;

        @Override
        public List<Dependency> filter(List<Dependency> dependencies, VaadinService service) {
            UI ui = UI.getCurrent();
            ScriptChannel channel =
                    ui == null || ui.getSession() == null ? null : ComponentUtil.getData(ui, ScriptChannel.class);
            return channel == null ? dependencies : channel.beforeResponse(dependencies);
        }
    }

    private final UI ui;
    private final InputChannel input;
    private boolean blocksUnload;

    /** When the session's user was last active, as of this UI's last response. */
    private long lastActivity;

    private transient @Nullable BrowserCommand unsent;
    private transient @Nullable PendingJavaScriptResult invocation;

    public ScriptChannel(UI ui) {
        this.ui = ui;
        input = new InputChannel(ui);
    }

    public void connect() {
        ComponentUtil.setData(ui, ScriptChannel.class, this);
        listen();
        ui.addAttachListener(event -> {
            if (UiAdapter.isResynchronizing(ui)) {
                blockUnload(blocksUnload);
                input.resendAll();
                Optional.ofNullable(ui.getInternals().getTitle()).ifPresent(ui.getPage()::setTitle);
            }
        });
    }

    /** Returns the start of a call to the script. */
    String api() {
        return API;
    }

    void listen() {
        // Back and Forward must get through while a modal dialog makes the UI inert.
        ComponentUtil.addListener(
                ui, MessageEvent.class, event -> receive(event.text), DomListenerRegistration::allowInert);
        ui.getPage().executeJs(api() + "connect($0)", ui.getInternals().getAppId());
    }

    final void receive(@Nullable String text) {
        Arrival.parse(text).ifPresent(arrival -> arrival.keepIn(ui));
        BrowserMessage.parse(text).ifPresent(message -> {
            if (message.kind() == BrowserMessage.Kind.TICK) {
                discountRequest();
            }
            UiRouter.of(ui).fromBrowser().receive(message);
        });
    }

    /**
     * Sets the session's time of last activity back. Flow counts every request as user activity, but this one was sent only because the
     * router asked for it. The script sends nothing else with such a request.
     */
    private void discountRequest() {
        VaadinSession session = ui.getSession();
        session.getUIs().stream()
                .map(each -> ComponentUtil.getData(each, ScriptChannel.class))
                .filter(Objects::nonNull)
                .mapToLong(channel -> channel.lastActivity)
                .filter(time -> time > 0)
                .max()
                .ifPresent(session::setLastRequestTimestamp);
    }

    @Override
    public void takeOver() {
        ui.getPage().executeJs(api() + "takeOver()");
    }

    @Override
    public void release() {
        ui.getPage()
                .executeJs(
                        api() + "release($0)",
                        ui.getSession().getConfiguration().isReactEnabled());
    }

    @Override
    public void keepAddress() {
        // Flow rewrites the address from its own, lossy, location unless a pending script has the words in this
        // comment.
        ui.getPage().executeJs("/* window.history.replaceState */");
    }

    @Override
    public boolean hasFlowWrite() {
        // Each history write of Flow's fires an event with this prefix, with or without the React router.
        return ui.getInternals().containsPendingJavascript("'vaadin-navigate");
    }

    @Override
    public void setHead(Map<String, String> tags) {
        ui.getPage()
                .executeJs(
                        api() + "setHead($0)",
                        SearchParams.of(List.copyOf(tags.entrySet())).toQueryString());
    }

    @Override
    public void send(BrowserCommand command) {
        if (unsent != null && invocation != null && !invocation.isSentToBrowser()) {
            invocation.cancelExecution();
            command.absorb(unsent);
        }
        Component content = command.content;
        unsent = command;
        invocation = ui.getPage()
                .executeJs(
                        api() + "apply($0,$1)",
                        format(command),
                        content == null || !content.isAttached() ? null : content.getElement());
    }

    private List<Dependency> beforeResponse(List<Dependency> dependencies) {
        lastActivity = ui.getSession().getLastRequestTimestamp();
        UiRouter router = UiRouter.of(ui);
        router.clearUpAfterOtherUsers();
        List<Dependency> all = new ArrayList<>(dependencies);
        boolean allowed = input.takeUnloadAllowed();
        if ((!allowed && router.blocksUnload()) != blocksUnload) {
            blockUnload(!blocksUnload);
            if (!blocksUnload) {
                // The call above runs after the response's other scripts, too late if one loads another document.
                all.add(runFirst("blockUnload(false)"));
            }
        }
        if (router.app().rewrites() && hasLoggedOut()) {
            all.add(runFirst("keepLanguage()"));
        }
        BrowserCommand command = unsent;
        PendingJavaScriptResult call = invocation;
        unsent = null;
        invocation = null;
        if (command != null && command.leaves) {
            all.add(runFirst("leave('" + command.transition + "')"));
        }
        if (command != null
                && call != null
                && command.write != BrowserCommand.Write.NONE
                && ui.getInternals().containsPendingJavascript("window.location.reload(")) {
            // A reload takes its address at once. Encoded like this, the command has no character that could end the
            // string.
            call.cancelExecution();
            command.debounceMillis = 0;
            command.afterFlow = false;
            all.add(runFirst("apply(decodeURIComponent('" + URLEncoder.encode(format(command), StandardCharsets.UTF_8)
                    + "'),null)"));
        }
        input.beforeResponse(router);
        return all;
    }

    private boolean hasLoggedOut() {
        VaadinRequest request = Callers.of(ui).request();
        return request != null && request.getWrappedSession(false) == null;
    }

    final void blockUnload(boolean blocked) {
        blocksUnload = blocked;
        ui.getPage().executeJs(api() + "blockUnload($0)", blocked);
    }

    /** Flow holds a response's changes and scripts until a dynamic import resolves, so the call sees the page as it was. */
    private Dependency runFirst(String call) {
        return new Dependency(Dependency.Type.DYNAMIC_IMPORT, "return Promise.resolve(" + api() + call + ")");
    }

    private static String format(BrowserCommand command) {
        return new Fields()
                .put("seq", command.seq)
                .put("written", command.written)
                .put("leftUrl", command.leftUrl)
                .put("leftEntry", command.leftUrl.isEmpty() ? "" : command.leftEntry)
                .put("index", command.index < 0 ? null : command.index)
                .flag("restore", command.restore)
                .put("at", command.at)
                .put("write", command.write == BrowserCommand.Write.NONE ? null : command.write)
                .put("url", command.url)
                .put("entry", command.entry)
                .put("debounce", command.debounceMillis == 0 ? null : command.debounceMillis)
                .put("modal", command.modal == BrowserCommand.ModalState.NONE ? null : command.modal)
                .flag("afterFlow", command.afterFlow)
                .flag("unsure", command.unsure)
                .put("scroll", command.scroll == BrowserCommand.Scroll.KEEP ? null : command.scroll)
                .flag("focus", command.focus)
                .flag("keepFocus", command.keepFocus)
                .put("go", command.go == 0 ? null : command.go)
                .flag("close", command.closeModal)
                .put("load", command.load)
                .put("wake", command.wakeMillis < 0 ? null : command.wakeMillis)
                .flag("busy", command.busy)
                .flag("pagePending", command.pagePending)
                .toString();
    }
}
