package lab;

import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.stream.IntStream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** A layout whose own controls navigate, and pages with what only a real layout shows. */
@SpringComponent
@ConditionalOnProperty(name = "lab.trees", matchIfMissing = true)
class DeskRoutes implements TypedRoutes {

    record Word(String word) implements Destination {}

    record Board(String team) implements Destination {}

    @Override
    public RouteTree routes() {
        return RouteTree.of(
                route("desk", Desk.class)
                        .children(
                                index(PartsRoutes.About.class),
                                route(":word", Word.class, PartsRoutes.Stock.class),
                                route("kept/rows", Rows.class).keepAlive()),
                route(":team/board", Board.class, BoardView.class));
    }

    public static class Desk extends LabView implements RouterLayout {
        public Desk() {
            super("desk");
            Navigator nav = Navigator.of(this);
            TextField search = add("search", new TextField());
            search.setValueChangeMode(ValueChangeMode.EAGER);
            search.addValueChangeListener(event -> nav.navigate("/desk/" + event.getValue()));
            Tabs tabs = add("tabs", new Tabs(new Tab("one"), new Tab("two")));
            tabs.addSelectedChangeListener(
                    event -> nav.navigate("/desk/" + event.getSelectedTab().getLabel()));
            Grid<String> grid = add("grid", new Grid<>());
            grid.addColumn(name -> name);
            grid.setItems("first", "second", "third");
            grid.setAllRowsVisible(true);
            grid.addCellFocusListener(event -> event.getItem().ifPresent(name -> nav.navigate("/desk/" + name)));
            add("button", new NativeButton("Go", click -> nav.navigate("/desk/button")));
            add(new Outlet());
        }
    }

    public static class Rows extends LabView {
        public Rows() {
            super("rows");
            Grid<Integer> grid = add("rows", new Grid<>());
            grid.addColumn(row -> row);
            grid.setItems(query ->
                    IntStream.range(0, 150).boxed().skip(query.getOffset()).limit(query.getLimit()));
        }
    }

    public static class BoardView extends LabView {
        public BoardView() {
            super("board");
            Span team = add("team", new Span());
            Navigator.of(this).params(Board.class).subscribe(board -> team.setText(board.team()));
        }
    }
}
