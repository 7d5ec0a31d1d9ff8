package org.vaadin.addons.typedrouter.demo.assistant;

import static org.vaadin.addons.typedrouter.demo.ui.Html.hint;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.Pages.Products;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** One question of the assistant. Each step is kept alive, so its answer is there when the user goes back. */
@AnonymousAllowed
public class StepView extends Div {

    static final int COUNT = 4;

    private static final List<String> QUESTIONS =
            List.of("Which room is it for?", "Which material do you like?", "What is your budget?");

    public StepView() {
        int number = Navigator.of(this).params(AssistantView.Step.class).get().number();
        getElement().setAttribute("data-view", "step-" + number);
        addClassName("card");
        add(hint("Step " + number + " of " + COUNT));
        if (number < COUNT) {
            add(id("answer", new TextField(QUESTIONS.get(number - 1))));
        } else {
            // The wizard has no such route, so this link belongs to the page's router.
            add(new H2("That is all"), id("to-catalog", new Link("See the products", new Products())));
        }
    }
}
