package docs;

import com.vaadin.flow.component.html.Div;
import docs.LoadersPageTest.Product;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.TypedRoute;

@TypedRoute(value = "products/:id", destination = Product.class, loader = ProductLoader.class)
public class ProductPage extends Div {
    public ProductPage() {
        Navigator.of(this).data(ProductLoader.class).subscribe(item -> setText(item.name()));
    }
}
