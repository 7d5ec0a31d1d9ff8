package docs;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import org.vaadin.addons.typedrouter.navigation.Navigator;

public class ProductView extends Div {
    private final Navigator nav = Navigator.of(this);
    private final H1 heading = new H1();

    public ProductView() {
        add(heading);
        nav.data(ProductLoader.class).subscribe(item -> heading.setText(item.name()));
    }
}
