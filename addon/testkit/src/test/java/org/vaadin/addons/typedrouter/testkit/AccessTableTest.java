package org.vaadin.addons.typedrouter.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.lazy;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.github.mvysny.kaributesting.v10.Routes;
import com.github.mvysny.kaributesting.v10.spring.MockSpringServlet;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.HasUrlParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import docs.Shop;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Principal;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.support.GenericApplicationContext;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteTree;

class AccessTableTest {

    private static final String FLAG = "typedrouter.access.update";
    private static final String TABLE = """
            format 1

            /* | visitor clerk admin
            /about | visitor clerk admin
            /about-us | visitor clerk admin
            /admin | admin
            /admin/later/a | admin
            /flagged |
            /invoices/:parameter | clerk admin
            /orders/:id | clerk admin
            /orders/:id (2) | admin
            /orders/:id (2) outlet aside | admin
            /orders/:id outlet aside | admin
            /orders/:id/notes | clerk admin
            /orders/:id/notes (2) | admin
            /orders/:id/notes (2) outlet aside | admin
            /orders/:id/notes outlet aside | admin
            /photos/:id |
            /products |
            /products/:id |
            /products/:id/reviews |
            /sorted | visitor clerk admin
            """;

    private static String user;

    record Order(long id) implements Destination {}

    /** None of these may be built. */
    @AnonymousAllowed
    public static class Open extends Div implements RouterLayout {
        public Open() {
            throw new AssertionError("built");
        }
    }

    @PermitAll
    public static class Members extends Open {}

    @RolesAllowed("admin")
    public static class Admins extends Open {}

    @Route("about")
    @RouteAlias("about-us")
    @AnonymousAllowed
    public static class About extends Open {}

    @Route("invoices")
    @PermitAll
    public static class Invoice extends Open implements HasUrlParameter<Long> {
        @Override
        public void setParameter(BeforeEvent event, Long id) {}
    }

    /** The clerk's own order is the first. */
    public static class OwnOrders implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            long id = context.params(Order.class).id();
            if (id == 13) {
                throw new IllegalStateException("The database is down");
            }
            if (id != 1 && !user.equals("admin")) {
                throw new NotFoundException();
            }
        }
    }

    public static class Sorts implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            throw Redirect.to("/sorted?by=name");
        }
    }

    private static final class Control extends NavigationAccessControl {
        @Override
        protected Principal getPrincipal(VaadinRequest request) {
            return user == null ? null : () -> user;
        }

        @Override
        protected Predicate<String> getRolesChecker(VaadinRequest request) {
            return role -> role.equals(user);
        }
    }

    private final GenericApplicationContext context = new GenericApplicationContext();
    private boolean secured = true;
    private Path file;

    @BeforeEach
    void declare(@TempDir Path folder) {
        file = folder.resolve("access.txt");
        context.registerBean(
                TypedRoutes.class,
                () -> () -> RouteTree.of(
                        route("admin", Admins.class)
                                .children(index(Open.class), lazy("later", () -> RouteTree.of(route("a", Open.class)))),
                        route("orders/:id", Order.class, Members.class)
                                .guard(OwnOrders.class)
                                .outlet("aside", Admins.class)
                                .children(route("notes", Open.class)),
                        route("flagged", Open.class).onlyIf(any -> false),
                        route("sorted", Open.class).guard(Sorts.class),
                        redirect("old", "/admin"),
                        route("*", Unknown.class)));
        context.refresh();
    }

    @AnonymousAllowed
    public static class Unknown extends Div {}

    @AfterEach
    void stop() {
        System.clearProperty(FLAG);
        MockVaadin.tearDown();
        context.close();
    }

    private void startAs(String name) {
        user = name;
        MockVaadin.setup(
                UI::new,
                new MockSpringServlet(
                        new Routes(Set.of(About.class, Invoice.class), Set.of(), true), context, UI::new));
        if (secured) {
            UI.getCurrent().addBeforeEnterListener(new Control());
        }
    }

    private AccessTable withUsers(AccessTable table) {
        return table.withUser("visitor", () -> startAs(null))
                .withUser("clerk", () -> startAs("clerk"))
                .withUser("admin", () -> startAs("admin"));
    }

    private AccessTable table() {
        // The shop's routes come with the class path. Its views have no access annotation.
        return withUsers(AccessTable.of(new Order(1), new Order(2), new Shop.Product(1), new Shop.Photo(1))
                .withUrl("/invoices/7"));
    }

    @Test
    void itHasEveryPageTypedOrStockAndItsFormatStays() throws IOException {
        assertThatThrownBy(() -> table().assertKept(file)).hasMessageContaining("-D" + FLAG);
        System.setProperty(FLAG, "");
        table().assertKept(file);
        assertThat(Files.readString(file).replaceAll("(?m)^#.*\\n", "")).isEqualTo(TABLE);
    }

    @Test
    void aRouteThatIsNewOrMoreOpenFails() throws IOException {
        Files.writeString(
                file,
                TABLE.replace("/about-us | visitor clerk admin\n", "")
                        .replace("/invoices/:parameter | clerk admin", "/invoices/:parameter | admin"));
        assertThatThrownBy(() -> table().assertKept(file))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("""
                        - /about-us is new, and is open to visitor, clerk, admin.
                        - /invoices/:parameter was open to admin, and would be open to clerk, admin.
                        If""");
    }

    @Test
    void oneThatHasGoneOrIsLessOpenPassesAndTheFileStays() throws IOException {
        String wider = "\uFEFF"
                + (TABLE.replace("/admin | admin", "/admin  |  clerk admin") + "/gone | clerk\n").replace("\n", "\r\n");
        Files.writeString(file, wider);
        table().assertKept(file);
        assertThat(file).content(StandardCharsets.UTF_8).isEqualTo(wider);
    }

    @ParameterizedTest
    @CsvSource({"format 1, format 2", "/flagged |, /flagged", "/flagged |, /admin | visitor"})
    void aLineThatCannotBeReadIsNamed(String line, String changed) throws IOException {
        Files.writeString(file, TABLE.replace(line, changed));
        assertThatThrownBy(() -> table().assertKept(file))
                .hasMessageContaining("cannot be read as format 1: " + changed);
    }

    @Test
    void aTableThatWouldProveNothingIsRefusedEvenWhenItIsWritten() {
        System.setProperty(FLAG, "true");
        assertThatThrownBy(() -> withUsers(AccessTable.of()).assertKept(file))
                .hasMessageContainingAll("no sample", "/orders/:id/notes (", "/invoices/:parameter (");
        assertThatThrownBy(() -> table().withUrl("/orders/13").assertKept(file))
                .hasMessageContaining("The checks of /orders/13/notes failed")
                .hasRootCauseMessage("The database is down");
        assertThatThrownBy(
                        () -> table().withUser("forgotten", () -> startAs(null)).assertKept(file))
                .hasMessageContaining("no logged-in user for any of [visitor, forgotten]");
        secured = false;
        assertThatThrownBy(() -> table().assertKept(file)).hasMessageContaining("no NavigationAccessControl");
        assertThat(file).doesNotExist();
    }
}
