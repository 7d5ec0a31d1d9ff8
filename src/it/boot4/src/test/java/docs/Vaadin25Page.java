package docs;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.breadcrumbs.Breadcrumbs;
import com.vaadin.flow.component.breadcrumbs.BreadcrumbsItem;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextField;
import org.vaadin.addons.typedrouter.component.RouteBreadcrumbs;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteNode;

/** The examples of docs/vaadin-25.md. */
public class Vaadin25Page {

    public record Cities() implements Destination {}

    public record City(String name) implements Destination {}

    public static class CityView extends Div {
        public CityView() {
            setId("city");
            H2 heading = new H2();
            Navigator.of(this).params(City.class).subscribe(city -> heading.setText(city.name()));
            add(heading, new TextField());
        }
    }

    public static RouteNode cities() {
        RouteNode cities = route("cities", Cities.class, CitiesView.class)
                .title("Cities")
                .children(route(":name", City.class, CityView.class)
                        .title(match -> match.params(City.class).name()));
        return cities;
    }

    public static Breadcrumbs trail() {
        Breadcrumbs breadcrumbs = new Breadcrumbs();
        RouteBreadcrumbs.bind(breadcrumbs, BreadcrumbsItem::new);
        return breadcrumbs;
    }
}
