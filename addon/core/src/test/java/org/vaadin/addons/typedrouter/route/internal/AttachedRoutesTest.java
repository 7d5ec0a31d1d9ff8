package org.vaadin.addons.typedrouter.route.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.below;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.lazy;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.server.auth.AnnotatedViewAccessChecker;
import jakarta.annotation.security.RolesAllowed;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.TestAccess;
import org.vaadin.addons.typedrouter.support.Views.Inner;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Two;

/** Routes that one tree declares below a layout of another. */
class AttachedRoutesTest extends MockApp {

    @RolesAllowed("admin")
    public static class Office extends Probe.Frame {}

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theyShowInsideTheLayoutWhicheverTreeComesFirst(boolean layoutFirst) {
        RouteNode shell = layout(Shell.class);
        RouteNode plugIn = below(Shell.class).children(route("items", Inner.class));
        routes(layoutFirst ? shell : below(Inner.class).children(route(":id", Item.class, One.class)));
        routes(plugIn);
        routes(layoutFirst ? below(Inner.class).children(route(":id", Item.class, One.class)) : shell);

        open("/items/7");

        assertThat(views()).containsExactly("Shell", "Inner", "One");
    }

    @Test
    void theLayoutsRoleProtectsThem() {
        TestAccess access = new TestAccess(new AnnotatedViewAccessChecker());
        onEachUi(ui -> ui.addBeforeEnterListener(access));
        routes(below(Office.class).children(route("users", One.class)));
        routes(route("office", Office.class));

        open("/office/users");
        assertThat(Events.take("new")).isEmpty();

        access.user = "admin";
        reload();
        assertThat(views()).containsExactly("Office", "One");
    }

    @Test
    void theyWaitForALayoutInALazyTree() {
        routes(
                below(Inner.class).children(route("b", One.class)),
                lazy("late", () -> RouteTree.of(route("a", Inner.class))));

        open("/late/a/b");

        assertThat(views()).containsExactly("Inner", "One");
    }

    static Stream<Arguments> mistakes() {
        RouteNode attached = below(Shell.class).children(route("a", One.class));
        return Stream.of(
                Arguments.of(RouteTree.of(attached), "which is in no tree"),
                Arguments.of(
                        RouteTree.of(attached, route("x", Shell.class), route("y", Shell.class)),
                        "is the view of several routes"),
                Arguments.of(RouteTree.of(attached.title("Title"), layout(Shell.class)), "takes only children"),
                Arguments.of(RouteTree.of(route("x").children(attached)), "must be at the top of a tree"),
                Arguments.of(
                        RouteTree.of(attached, layout(Shell.class).children(route("a", Two.class))), "is ambiguous"),
                Arguments.of(RouteTree.of(layout(Shell.class)), "can never match"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeIsRefusedAtStartUp(RouteTree tree, String message) {
        trees(() -> tree);

        assertThatThrownBy(this::start).hasStackTraceContaining(message);
    }
}
