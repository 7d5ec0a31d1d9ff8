package docs;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import org.vaadin.addons.typedrouter.component.NestedRouter;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.RouteValue;
import org.vaadin.addons.typedrouter.navigation.RouterHistory;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteTree;

public class WizardView extends Div {

    record Step(@Min(1) @Max(3) int number) implements Destination {}

    public WizardView() {
        NestedRouter wizard = new NestedRouter(WizardView::routes, RouterHistory.memory(new Step(1)));
        Navigator steps = wizard.navigator();
        RouteValue<Integer> number = steps.params(Step.class).map(Step::number);

        Button back = new Button("Back", click -> steps.navigate(-1));
        Button next = new Button("Next", click -> steps.navigate(new Step(number.get() + 1)));
        wizard.canGo(-1).subscribe(back::setEnabled);
        number.subscribe(now -> next.setEnabled(now < 3));
        add(wizard, back, next);
    }

    static RouteTree routes() {
        return RouteTree.of(route("steps/:number", Step.class, StepView.class));
    }

    public static class StepView extends Div {
        public StepView() {
            Navigator.of(this).params(Step.class).subscribe(step -> setText("Step " + step.number()));
        }
    }
}
