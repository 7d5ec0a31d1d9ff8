package org.vaadin.addons.typedrouter.component;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.server.VaadinSession;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kotlin.jvm.functions.Function0;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.navigation.SearchState;

class ComponentSerializationTest extends ShopApp {

    /** The mocked session and its UI factory are not serializable. */
    static final class WithoutSession extends ObjectOutputStream {

        WithoutSession(ByteArrayOutputStream bytes) throws IOException {
            super(bytes);
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object object) {
            return object instanceof VaadinSession || object instanceof Function0 ? null : object;
        }
    }

    @Test
    void aUiWithEveryComponentIsSerializableThoughItsRecordsAreNot() throws Exception {
        open("/products?page=2");
        SearchState<Filter> filter = view(Catalog.class).filter;
        Link link = new Link("Lamp", new Product(42));
        link.setOptions(NavigateOptions.push().withState(new Origin("menu")).withMask(new Label("lamp")));
        TextField field = new TextField();
        filter.param(Filter::text).bind(field);
        Tabs tabs = new Tabs(new Tab(), new Tab());
        TabBindings.bind(tabs, filter.param(Filter::page), Map.of(1, tabs.getTabAt(0), 2, tabs.getTabAt(1)));
        LeaveConfirmation.whenChanged(view(Catalog.class), () -> true);
        Navigator nav = view(Catalog.class).nav;
        Grid<Long> grid = new Grid<>();
        nav.keepFresh(grid.setItems(List.of(1L, 2L)), filter.map(Filter::text));
        GridBindings.bindSelection(grid, nav.param(Product.class, Product::id), id -> id, Optional::of);
        ComboBox<Long> select = new ComboBox<>("Id", List.of(1L, 2L));
        SelectBindings.bindById(select, SearchParam.of(select, "id", Long.class), id -> id, Optional::of);
        inShell(new Div(
                link,
                field,
                tabs,
                Link.toSearch("Next", filter, f -> f.withPage(f.page() + 1)),
                new RouteTabs(new NavLink("Products", new Products().with(new Filter(3, "x")))),
                SideNavs.hideWhenDenied(SideNavs.item("Admin", new Admin())),
                new RouteBreadcrumbs(),
                SideNavs.fromRoutes(),
                grid,
                select,
                new Inspector()));
        _click(_get(NativeButton.class));
        _setValue(field, "a");
        history.follow("/");

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new WithoutSession(bytes)) {
            out.writeObject(link);
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            Link copy = (Link) in.readObject();
            assertThat(copy.getUI()).isPresent();
            assertThat(copy.getElement().getAttribute("href")).isEqualTo("labels/lamp");
        }
    }
}
