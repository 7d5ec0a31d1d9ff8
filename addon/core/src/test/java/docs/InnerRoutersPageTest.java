package docs;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.component.Workspace;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.support.MockApp;

class InnerRoutersPageTest extends MockApp {

    record Ticket(long id) implements Destination {}

    public static class TicketView extends Div {}

    @Test
    void theWizardStepsWithoutChangingTheAddress() {
        routes(route("wizard", WizardView.class));
        open("/wizard");
        _click(_get(Button.class, spec -> spec.withText("Next")));
        assertThat(history.entries()).containsExactly("/wizard");
        assertThat(view(WizardView.StepView.class).getText()).isEqualTo("Step 2");

        _click(_get(Button.class, spec -> spec.withText("Back")));
        history.roundTrip();
        assertThat(view(WizardView.StepView.class).getText()).isEqualTo("Step 1");
    }

    @Test
    void eachTicketGetsATab() {
        RouteNode ticket = route(":id", Ticket.class, TicketView.class)
                .title(match -> "Ticket " + match.params(Ticket.class).id());
        RouteNode desk = route("desk", DeskLayout.class).children(ticket);
        routes(desk);
        open("/desk/1");
        history.follow("/desk/2");
        assertThat(view(Workspace.class).getTitles()).containsExactly("Ticket 1", "Ticket 2");
    }
}
