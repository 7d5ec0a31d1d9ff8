package docs;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.ValidationException;
import com.vaadin.flow.router.Route;
import docs.BindingPageTest.Range;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.UrlViolation;

@Route("range")
public class RangeForm extends Div {
    private final SearchState<Range> range = SearchState.of(this, Range.class);
    final Binder<Range> binder = new Binder<>(Range.class);
    final IntegerField from = new IntegerField("From");
    final IntegerField to = new IntegerField("To");
    final Span problem = new Span();

    public RangeForm() {
        binder.forField(from).bind("from");
        binder.forField(to).bind("to");
        range.subscribe(binder::readRecord);
        add(from, to, problem, new Button("Apply", click -> apply()));
    }

    private void apply() {
        try {
            range.set(binder.writeRecord());
            problem.setText("");
        } catch (ValidationException shownOnTheFields) {
            problem.setText("Check the marked fields.");
        } catch (InvalidSearchException refused) {
            UrlViolation first = refused.violations().get(0);
            problem.setText(first.key() + " " + first.message());
        }
    }
}
