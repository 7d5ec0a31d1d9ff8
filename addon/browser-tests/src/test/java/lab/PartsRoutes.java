package lab;

import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.sidenav.SideNav;
import com.vaadin.flow.component.sidenav.SideNavItem;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.TabSheet;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.spring.annotation.SpringComponent;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.component.GridBindings;
import org.vaadin.addons.typedrouter.component.LeaveConfirmation;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.NavLink;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.component.Preload;
import org.vaadin.addons.typedrouter.component.RouteBreadcrumbs;
import org.vaadin.addons.typedrouter.component.RouteTabs;
import org.vaadin.addons.typedrouter.component.SideNavs;
import org.vaadin.addons.typedrouter.component.TabBindings;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.schema.UrlDefault;

/** Pages with the add-on's links and bindings, below {@code /parts}. */
@SpringComponent
@ConditionalOnProperty(name = "lab.trees", matchIfMissing = true)
class PartsRoutes implements TypedRoutes {

    static final List<String> LOADED = new CopyOnWriteArrayList<>();

    record Part(String name) implements Destination {}

    record State(
            @Size(max = 30) @UrlDefault("") String text,
            LocalDate day,
            String color,
            List<String> sort,
            String selected,
            @UrlDefault("one") String pane) {}

    @Override
    public RouteTree routes() {
        return RouteTree.of(route("parts", Frame.class)
                .title("Parts")
                .retain("lang")
                .children(
                        index(Start.class),
                        route("fields", Fields.class).search(State.class),
                        route("form", Form.class).modal(),
                        route("part/:name", Part.class, PartFrame.class)
                                .loader(PartLoader.class)
                                .title(match -> match.data(PartLoader.class))
                                .children(
                                        index(About.class),
                                        route("stock", Stock.class).title("Stock")),
                        redirect("moved", "/parts/part/säle/stock")));
    }

    public static class PartLoader implements RouteLoader<Part, String> {
        @Override
        public String load(Part part, LoadContext context) {
            LOADED.add(part.name());
            return "Part " + part.name();
        }
    }

    public static class Frame extends LabView implements RouterLayout {
        public Frame() {
            super("parts");
            add("nav-part", new NavLink("Säle", new Part("säle")));
            add("nav-fields", new NavLink("Fields", "fields"));
            add("nav-form", new Link("Form", "form"));
            add("swedish", Link.toSearch("Swedish", params -> params.with("lang", "sv")));
            add("masked", new Link("Masked", new Part("säle")))
                    .setOptions(NavigateOptions.push().withMask("/parts/fields"));
            SideNavItem part = SideNavs.item("Säle", new Part("säle"));
            part.setId("side-part");
            SideNavItem fields = SideNavs.item("Fields", "fields");
            fields.setId("side-fields");
            add("side", new SideNav()).addItem(part, fields);
            add("crumbs", new RouteBreadcrumbs());
            add(new Outlet());
        }
    }

    public static class Start extends LabView {
        public Start() {
            super("start");
            add("intent", new Link("Intent", new Part("intent"))).setPreload(Preload.INTENT);
            addSpace();
            add("seen", new Link("Seen", new Part("seen"))).setPreload(Preload.VIEWPORT);
        }
    }

    public static class PartFrame extends LabView implements RouterLayout {
        public PartFrame() {
            super("part");
            RouteTabs tabs = add("tabs", new RouteTabs());
            tabs.addLink(new NavLink("About", ".")).setId("tab-about");
            tabs.addLink(new NavLink("Stock", "stock")).setId("tab-stock");
            add(new Outlet());
        }
    }

    public static class About extends LabView {
        public About() {
            super("about");
        }
    }

    public static class Stock extends LabView {
        public Stock() {
            super("stock");
        }
    }

    public static class Form extends LabView {
        public Form() {
            super("part-form");
            add("away", new Link("Away", "/parts/fields"));
            LeaveConfirmation.whenChanged(this, () -> true);
        }
    }

    public static class Fields extends LabView {
        public Fields() {
            super("fields");
            SearchState<State> state = SearchState.of(this, State.class);

            TextField text = add("text", new TextField());
            text.setValueChangeMode(ValueChangeMode.EAGER);
            state.param(State::text).bind(text);

            DatePicker day = add("day", new DatePicker());
            day.setAutoOpen(false);
            day.setI18n(new DatePicker.DatePickerI18n().setBadInputErrorMessage("not a date"));
            state.param(State::day).bind(day);

            Select<String> color = add("color", new Select<>());
            color.setItems("red", "green");
            state.param(State::color).bind(color);

            TabSheet sheet = add("sheet", new TabSheet());
            Tab one = sheet.add("One", new Span("first"));
            Tab two = sheet.add("Two", new Span("second"));
            two.setId("pane-two");
            TabBindings.bind(sheet, state.param(State::pane), Map.of("one", one, "two", two));

            List<String> names = List.of("bb", "a", "ccc");
            Grid<String> grid = add("grid", new Grid<>());
            grid.addColumn(name -> name).setKey("name").setHeader("Name").setSortable(true);
            grid.addColumn(String::length).setKey("size").setHeader("Size").setSortable(true);
            grid.setMultiSort(true);
            grid.setAllRowsVisible(true);
            grid.setItems(names);
            GridBindings.bindSort(grid, state.param(State::sort));
            GridBindings.bindSelection(
                    grid,
                    state.param(State::selected),
                    name -> name,
                    id -> Optional.of(id).filter(names::contains));
        }
    }
}
