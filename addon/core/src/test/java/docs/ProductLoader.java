package docs;

import com.vaadin.flow.router.NotFoundException;
import docs.LoadersPageTest.Item;
import docs.LoadersPageTest.Items;
import docs.LoadersPageTest.Product;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;

public class ProductLoader implements RouteLoader<Product, Item> {
    @Override
    public Item load(Product product, LoadContext context) {
        return Items.findById(product.id()).orElseThrow(NotFoundException::new);
    }
}
