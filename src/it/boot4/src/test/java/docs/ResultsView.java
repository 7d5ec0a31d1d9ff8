package docs;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.signals.local.ValueSignal;
import docs.SignalsPage.Paging;
import org.vaadin.addons.typedrouter.navigation.SearchState;

public class ResultsView extends Div {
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
