package docs;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.signals.local.ValueSignal;
import jakarta.validation.constraints.Min;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.schema.UrlDefault;

/** The examples of docs/signals.md. */
public class SignalsPage {

    record Paging(@Min(1) @UrlDefault("1") int page) {}

    public static class ResultsView extends Div {
        private final SearchState<Paging> paging = SearchState.of(this, Paging.class);
        private final ValueSignal<Integer> page = new ValueSignal<>(1);

        public ResultsView() {
            paging.param(Paging::page).bindSignal(page::get, page::set);

            Span label = new Span();
            label.bindText(page.map(number -> "Page " + number));
            NativeButton previous = new NativeButton("Previous", click -> turn(-1));
            previous.bindEnabled(page.map(number -> number > 1));
            add(label, previous, new NativeButton("Next", click -> turn(1)));
        }

        private void turn(int pages) {
            page.update(number -> number + pages);
        }
    }

    public static Span whereAmI(UI ui) {
        Span location = new Span();
        location.bindText(ui.routerStateSignal().map(state -> state.location().getPathWithQueryParameters()));
        return location;
    }
}
