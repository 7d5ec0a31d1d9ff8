package docs;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.RouterLayout;
import docs.RoutesPageTest.Product;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.navigation.Navigator;

public class ProductLayout extends Div implements RouterLayout {
    public ProductLayout() {
        H1 heading = new H1();
        add(heading, new Outlet(), new Outlet("aside"));
        Navigator.of(this).params(Product.class).subscribe(product -> heading.setText("Product " + product.id()));
    }
}
