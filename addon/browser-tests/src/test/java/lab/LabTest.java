package lab;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import browser.BrowserTest;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.interactions.Actions;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** A browser test of the lab. An exception that reaches the session's error handler fails it. */
abstract class LabTest extends BrowserTest {

    /** A second instance, so that one start-up covers push and a context path. */
    static final String[] PUSH_AND_CONTEXT_PATH = {"--vaadin.pushMode=automatic", "--server.servlet.context-path=/app"};

    protected String[] arguments() {
        return new String[0];
    }

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(LabApplication.class, arguments());
    }

    @BeforeEach
    final void forget() {
        Remote.EVENTS.clear();
        Remote.ERRORS.clear();
    }

    @AfterEach
    final void checkServer() {
        assertThat(Remote.ERRORS).isEmpty();
    }

    /** Runs code in a request, and waits until the page is idle. */
    protected final void server(Consumer<UI> action) {
        startOnServer(action);
        browser.waitUntilIdle();
    }

    protected final void startOnServer(Consumer<UI> action) {
        Remote.action = action;
        js("document.body.dispatchEvent(new Event('lab-run'))");
    }

    /** Runs code in a request, with the handle of the view that is on top. */
    protected final void withNavigator(Consumer<Navigator> action) {
        server(ui -> action.accept(Navigator.of(ui.getCurrentView())));
    }

    /** Follows a plain anchor, and waits until the page is idle. */
    protected final void follow(String href) {
        startFollowing(href);
        browser.waitUntilIdle();
    }

    protected final void startFollowing(String href) {
        js("""
                // Inside the modal, if there is one, as a click outside would close it.
                const parent = document.querySelector('[data-route-modal]') ?? document.body;
                const anchor = parent.appendChild(document.createElement('a'));
                anchor.setAttribute('href', arguments[0]);
                anchor.click();
                anchor.remove();
                """, href);
    }

    /** Returns the lifecycle events so far, and forgets them. */
    protected static List<String> events() {
        List<String> events = List.copyOf(Remote.EVENTS);
        Remote.EVENTS.clear();
        return events;
    }

    protected final long number(String expression) {
        return Math.round(((Number) js("return " + expression)).doubleValue());
    }

    protected final void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
        browser.waitUntilIdle();
    }

    /** Adds a component to the view that shows. */
    protected final void show(String id, Supplier<Component> component) {
        server(ui -> ((LabView) ui.getCurrentView()).add(id, component.get()));
    }
}
