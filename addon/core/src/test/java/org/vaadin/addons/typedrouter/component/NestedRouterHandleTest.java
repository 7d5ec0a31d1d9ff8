package org.vaadin.addons.typedrouter.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.RouterHistory;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;

class NestedRouterHandleTest extends MockApp {

    record Step(int number) implements Destination {}

    public static class StepView extends Probe {
        final int number = nav.params(Step.class).get().number();
    }

    public static class Wizard extends Probe {
        final NestedRouter steps = new NestedRouter(
                () -> RouteTree.of(route(":number", Step.class, StepView.class)), RouterHistory.memory(new Step(1)));

        public Wizard() {
            add(steps);
            steps.navigator().params(Step.class).subscribe(step -> setTitle("Step " + step.number()));
        }
    }

    @Test
    void aViewThatHasReadAValueOnceIsBuiltAnewThoughThePageAroundItFollowsThatValue() {
        routes(route("wizard", Wizard.class));
        open("/wizard");
        view(Wizard.class).steps.navigator().navigate(new Step(2));
        history.roundTrip();
        assertThat(view(Wizard.class).getTitle()).contains("Step 2");
        assertThat(view(StepView.class).number).isEqualTo(2);
    }
}
