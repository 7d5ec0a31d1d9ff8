package org.vaadin.addons.typedrouter.component;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;

/** One view with a search record of many types, for bindings to be tested in. */
abstract class BoundApp extends MockApp {

    enum Color {
        RED,
        GREEN,
        BLUE
    }

    record State(
            @Size(max = 5) @UrlDefault("") String text,
            String note,
            @Min(1) @UrlDefault("1") int page,
            Color color,
            Optional<Color> maybe,
            Set<Color> colors,
            List<Color> ranked,
            LocalDate day,
            @Size(max = 2) List<String> sort,
            Long selected,
            Set<Long> picked,
            @UrlDefault("green") Color pane) {}

    @Route("v")
    public static class View extends Probe {
        final SearchState<State> state = SearchState.of(this, State.class);
    }

    View view;
    SearchState<State> state;

    void openWith(String query) {
        stock(View.class);
        open("/v" + query);
        view = view(View.class);
        state = view.state;
    }

    void show(Component... components) {
        view.add(components);
        history.roundTrip();
    }
}
