package lab;

import com.vaadin.flow.component.UI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;

/** Lets a test run code inside a request of its page, and see what the server has been through. */
final class Remote {

    static final List<String> EVENTS = new CopyOnWriteArrayList<>();
    static final List<Throwable> ERRORS = new CopyOnWriteArrayList<>();

    static volatile Consumer<UI> action = ui -> {};

    /** The UI that was made last. */
    static volatile UI ui;

    /** What a blocker has asked last. */
    static volatile BlockedNavigation question;

    private Remote() {}

    static void install(UI made) {
        ui = made;
        made.getSession().setErrorHandler(event -> ERRORS.add(event.getThrowable()));
        made.getElement()
                .addEventListener("lab-run", event -> action.accept(UI.getCurrent()))
                .allowInert();
        // Only Chromium's driver can read the console.
        made.getElement()
                .addEventListener("lab-error", event -> ERRORS.add(new AssertionError("The page has thrown an error")))
                .allowInert();
        made.getPage()
                .executeJs(
                        "for (const type of ['error', 'unhandledrejection']) addEventListener(type, (event) => `${event.filename} ${event.reason?.stack}`.includes('typed-router.js') && document.body.dispatchEvent(new Event('lab-error')))");
    }
}
