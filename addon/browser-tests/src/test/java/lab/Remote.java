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
    }
}
