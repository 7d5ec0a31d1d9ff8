package docs;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.support.MockApp;

/** The example of a single key in docs/url-state.md. */
class UrlStatePageTest extends MockApp {

    @Route("notes")
    public static class NotesView extends Div {
        final Button clear = new Button("Clear");

        public NotesView() {
            SearchParam<String> text = SearchParam.of(this, "q", String.class, "");
            text.map(value -> !value.isEmpty()).subscribe(clear::setVisible);
            clear.addClickListener(click -> text.set(""));
            add(clear);
        }
    }

    @Test
    void theButtonShowsWhileThereIsSomethingToClear() {
        stock(NotesView.class);
        open("/notes?q=a");

        _click(view(NotesView.class).clear);

        assertThat(history.url()).isEqualTo("/notes");
        assertThat(view(NotesView.class).clear.isVisible()).isFalse();
    }
}
