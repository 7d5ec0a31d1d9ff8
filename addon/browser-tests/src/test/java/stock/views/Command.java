package stock.views;

import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.RouteParameters;
import java.util.function.Consumer;

/** What a test can have the server do, in a request of its page. */
public enum Command {
    START(ui -> ui.navigate(Views.Start.class)),
    TALL(ui -> ui.navigate(Views.Tall.class)),
    QUERY(ui -> ui.navigate("tall", QueryParameters.of("q", "x y&z"))),
    SPACE(ui -> ui.navigate(Views.Person.class, "Ann Lee")),
    PERCENT(ui -> ui.navigate(Views.Person.class, "50%")),
    SPACE_BY_NAME(ui -> ui.navigate(Views.Inner.class, new RouteParameters("id", "Ann Lee"))),
    LONG_PATH(ui -> ui.navigate(Views.Person.class, "x".repeat(1800))),
    SECTION(ui -> ui.navigate(Views.Section.class)),
    WRAPPED(ui -> ui.navigate(Views.Wrapped.class)),
    FORWARDING(ui -> ui.navigate("detour", QueryParameters.of("do", "forward"))),
    REROUTING(ui -> ui.navigate("detour", QueryParameters.of("do", "query"))),
    FAILING(ui -> ui.navigate("detour", QueryParameters.of("do", "throw"))),
    UNKNOWN(ui -> ui.navigate("nowhere/else")),
    REFRESH(ui -> ui.refreshCurrentRoute(false)),
    REFRESH_ALL(ui -> ui.refreshCurrentRoute(true)),
    PUSH_STATE(ui -> ui.getPage().getHistory().pushState(null, "tall?pushed=1")),
    REPLACE_THEN_NAVIGATE(ui -> {
        ui.getPage().getHistory().replaceState(null, "start?replaced=1");
        ui.navigate("section");
    }),
    POSTPONING(ui -> ui.navigate(Views.Postponing.class)),
    PROCEED(ui -> ((Views.Postponing) ui.getCurrentView()).postponed.proceed()),
    CANCEL(ui -> ((Views.Postponing) ui.getCurrentView()).postponed.cancel()),
    OWN_HANDLER(ui -> ui.getPage()
            .getHistory()
            .setHistoryStateChangeHandler(event -> Logged.note(
                    "handler " + event.getLocation().getPathWithQueryParameters() + " " + event.getTrigger())));

    /** The event by which the browser asks for one. */
    @DomEvent("stock-command")
    public static class Asked extends ComponentEvent<UI> {
        private final Command command;

        public Asked(UI source, boolean fromClient, @EventData("event.detail") String name) {
            super(source, fromClient);
            command = valueOf(name);
        }
    }

    @SuppressWarnings("ImmutableEnumChecker")
    private final Consumer<UI> action;

    Command(Consumer<UI> action) {
        this.action = action;
    }

    public static void listen(UI ui) {
        ui.getSession().setErrorHandler(event -> Logged.note("error " + event.getThrowable()));
        ComponentUtil.addListener(ui, Asked.class, event -> event.command.action.accept(ui));
    }
}
