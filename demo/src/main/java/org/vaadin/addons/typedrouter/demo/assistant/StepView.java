package org.vaadin.addons.typedrouter.demo.assistant;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Map;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.Pages.Products;
import org.vaadin.addons.typedrouter.demo.ui.Html;
import org.vaadin.addons.typedrouter.demo.ui.TranslatedDiv;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** One question of the assistant, or at the end all answers. It reads its number once, so each step gets a view of its own. */
@AnonymousAllowed
public class StepView extends TranslatedDiv {

    static final int COUNT = 4;

    private final Navigator nav = Navigator.of(this);
    private final Map<Integer, String> answers =
            nav.context(StepsLayout.Answers.class).get().byStep();

    public StepView() {
        int number = nav.params(AssistantView.Step.class).get().number();
        getElement().setAttribute("data-view", "step-" + number);
        addClassName("card");

        Paragraph progress = Html.hint();
        translate(() -> progress.setText(getTranslation("step", number, COUNT)));
        add(progress);
        if (number < COUNT) {
            ask(number);
        } else {
            sumUp();
        }
    }

    private void ask(int number) {
        TextField answer = id("answer", label("question." + number, new TextField()));
        answer.setValue(answers.getOrDefault(number, ""));
        answer.addValueChangeListener(change -> answers.put(number, change.getValue()));
        add(answer);
    }

    private void sumUp() {
        Div given = id("answers", div("facts"));
        for (int step = 1; step < COUNT; step++) {
            given.add(fact("question." + step, new Span(answers.getOrDefault(step, ""))));
        }
        // The wizard has no such route, so this link belongs to the page's router.
        add(text("answers", new H2()), given, id("to-catalog", text("allProducts", new Link("", new Products()))));
    }
}
