package docs;

import com.github.mvysny.fakeservlet.FakeRequest;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.github.mvysny.kaributesting.v10.Routes;
import com.github.mvysny.kaributesting.v10.spring.MockSpringServlet;
import com.vaadin.flow.component.UI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ApplicationContext;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.vaadin.addons.typedrouter.demo.DemoApplication;
import org.vaadin.addons.typedrouter.demo.Pages.Customer;
import org.vaadin.addons.typedrouter.demo.Pages.Photo;
import org.vaadin.addons.typedrouter.demo.Pages.Product;
import org.vaadin.addons.typedrouter.demo.Pages.Profile;
import org.vaadin.addons.typedrouter.demo.Pages.Slow;
import org.vaadin.addons.typedrouter.demo.Pages.Tag;
import org.vaadin.addons.typedrouter.demo.Pages.Ticket;
import org.vaadin.addons.typedrouter.testkit.AccessTable;

/** The demo's access table, and the example of docs/contracts.md. It has a JVM of its own, as a mocked Vaadin and a real one share static state. */
@SpringBootTest(classes = DemoApplication.class)
class AccessTableIT {

    private final String appPackage = DemoApplication.class.getPackageName();

    @Autowired
    ApplicationContext spring;

    @Test
    void nothingIsMoreOpenThanAgreed() {
        AccessTable.of(
                        new Product(5),
                        new Photo(1),
                        new Customer(1),
                        new Ticket(1),
                        new Slow(1),
                        new Tag("oak"),
                        new Profile("ann"))
                .withUser("visitor", () -> startAs())
                .withUser("clerk", () -> startAs("ROLE_CLERK"))
                .withUser("admin", () -> startAs("ROLE_CLERK", "ROLE_ADMIN"))
                .assertKept(Path.of("src/test/resources/access.txt"));
    }

    private void startAs(String... roles) {
        stop();
        Authentication user = roles.length == 0 ? null : new TestingAuthenticationToken("user", "", roles);
        MockVaadin.setMockRequestFactory(session -> {
            FakeRequest request = new FakeRequest(session);
            request.setUserPrincipalInt(user);
            request.setUserInRole((principal, role) -> List.of(roles).contains("ROLE_" + role));
            return request;
        });
        SecurityContextHolder.getContext().setAuthentication(user);
        Routes views = new Routes().autoDiscoverViews(appPackage);
        MockVaadin.setup(UI::new, new MockSpringServlet(views, spring, UI::new));
    }

    @AfterEach
    void stop() {
        MockVaadin.tearDown();
        SecurityContextHolder.clearContext();
    }
}
