package org.vaadin.addons.typedrouter.component;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.grid.Grid;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Views.One;

/** What needs a store says how to get one. */
class NoStoreTest extends MockApp {

    private static final String REMEDY = "needs a store. Set typed-router.store.type=jdbc";

    record Plain(String q) {}

    @Test
    void atStartUpIfARouteDeclaresIt() {
        routes(route("a", One.class).search(RememberingApp.Listing.class));
        assertThatThrownBy(this::start).hasStackTraceContaining("Listing has @UrlStored, which " + REMEDY);
    }

    @Test
    void andElseOnFirstUse() {
        routes(route("a", One.class));
        open("/a");
        One view = view(One.class);
        SearchState<Plain> plain = SearchState.of(view, Plain.class);
        assertThatThrownBy(() -> new SavedViews("a", plain)).hasMessageContaining(REMEDY);
        assertThatThrownBy(
                        () -> new UrlGrid<>(new Grid<String>(), plain, row -> row, (now, query) -> List.of(), now -> 0)
                                .withWidths("a"))
                .hasMessageContaining(REMEDY);
        assertThatThrownBy(
                        () -> SearchState.of(view, RememberingApp.Listing.class).get())
                .hasMessageContaining(REMEDY);
    }
}
