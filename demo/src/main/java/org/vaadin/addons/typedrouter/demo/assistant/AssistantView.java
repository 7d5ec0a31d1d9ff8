package org.vaadin.addons.typedrouter.demo.assistant;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;
import static org.vaadin.addons.typedrouter.demo.ui.Html.primary;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import org.vaadin.addons.typedrouter.component.NestedRouter;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.TranslatedDiv;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.RouteValue;
import org.vaadin.addons.typedrouter.navigation.RouterHistory;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** A wizard whose steps are routes of a router in memory, so the address stays {@code /assistant}. */
@AnonymousAllowed
@Explained(
        value = "assistant",
        with = {StepView.class, StepsLayout.class})
public class AssistantView extends TranslatedDiv {

    record Step(@Min(1) @Max(StepView.COUNT) int number) implements Destination {}

    static RouteTree routes() {
        return RouteTree.of(route("steps", StepsLayout.class).children(route(":number", Step.class, StepView.class)));
    }

    public AssistantView() {
        NestedRouter wizard = new NestedRouter(AssistantView::routes, RouterHistory.memory(new Step(1)));
        Navigator steps = wizard.navigator();
        RouteValue<Integer> number = steps.params(Step.class).map(Step::number);

        Button back = button("back", () -> steps.navigate(-1));
        Button next =
                primary(button("next", () -> steps.navigate(new Step(Math.min(StepView.COUNT, number.get() + 1)))));
        wizard.canGo(-1).subscribe(back::setEnabled);
        number.subscribe(now -> next.setEnabled(now < StepView.COUNT));

        addClassName("stack");
        add(
                text("assistant.title", new H1()),
                wizard,
                div("row actions", id("step-back", back), id("step-next", next)));
    }
}
