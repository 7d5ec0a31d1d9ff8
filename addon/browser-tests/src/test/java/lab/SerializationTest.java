package lab;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.WrappedSession;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import lab.LabRoutes.Photo;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Swaps a live session for a deserialized copy under the page, as session replication does on failover. */
class SerializationTest extends LabTest {

    private static void replaceSessionWithACopy() throws Exception {
        VaadinSession session = Remote.ui.getSession();
        WrappedSession http = session.getSession();
        session.lock();
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(session);
            }
            Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
            String name = http.getAttributeNames().stream()
                    .filter(each -> http.getAttribute(each) == session)
                    .findFirst()
                    .orElseThrow();
            // Or Flow would take the swap for the end of the session.
            session.setAttribute(VaadinService.class.getName() + ".reinitializing", true);
            http.setAttribute(name, copy);
        } finally {
            session.unlock();
        }
    }

    @Test
    void bindingsLoadersAModalAnOpenQuestionAndKeptViewsGoOnWorking() throws Exception {
        browser.open("/kept");
        type("#q", "lamp");
        type("#draft", "half done");
        find("#draft").sendKeys(Keys.TAB);
        follow("slow");
        withNavigator(nav -> nav.navigate(new Photo(1)));
        type("#field", "unsaved");
        browser.back();
        find("#leave");
        browser.waitUntilIdle();
        UI original = Remote.ui;

        replaceSessionWithACopy();
        events();

        click("#leave");
        server(ui -> Remote.EVENTS.add(ui == original ? "the original" : "a copy"));
        assertThat(views()).containsExactly("shell", "slow");
        assertThat(text("#data")).isEqualTo("loaded");
        browser.back();
        assertThat(value("#q") + value("#draft")).isEqualTo("lamphalf done");
        type("#q", "desk");
        assertThat(browser.url()).isEqualTo("/kept?q=desk");
        assertThat(events()).contains("a copy").noneMatch(event -> event.startsWith("new "));
    }

    @Test
    void aNestedRouterGoesOnWorking() throws Exception {
        for (String page : List.of("/in-hash", "/in-memory")) {
            browser.open(page);
            server(ui -> HostRoutes.Host.last.router.navigator().navigate("/slow"));
            replaceSessionWithACopy();
            server(ui ->
                    ((HostRoutes.Host) ui.getCurrentView()).router.navigator().navigate(-1));
            click("#next");
            assertThat(text("#url")).isEqualTo("/list?page=2");
        }
    }

    @Test
    void aWorkspaceGoesOnWorking() throws Exception {
        browser.open("/tabs/1?page=2");
        type("#draft", "half done");
        find("#draft").sendKeys(Keys.TAB);
        follow("tabs/2");
        replaceSessionWithACopy();
        click("[data-tab='/tabs/1'] a");
        assertThat(value("#draft") + browser.url()).isEqualTo("half done/tabs/1?page=2");
    }
}
