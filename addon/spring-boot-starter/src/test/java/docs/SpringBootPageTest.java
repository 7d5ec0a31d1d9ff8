package docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Div;
import jakarta.validation.constraints.Positive;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.RouteUrls;
import org.vaadin.addons.typedrouter.spring.TypedRouterAutoConfiguration;

class SpringBootPageTest {

    public static class ProductView extends Div {}

    record Product(@Positive long id) implements Destination {}

    @Component
    static class ShopRoutes implements TypedRoutes {
        @Override
        public RouteTree routes() {
            return RouteTree.of(route("products/:id", Product.class, ProductView.class));
        }
    }

    @Service
    record Newsletter(RouteUrls urls) {
        String linkTo(long id) {
            return "https://shop.example" + urls.urlOf(new Product(id));
        }
    }

    @Test
    void aServiceLinksToARoute() {
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(TypedRouterAutoConfiguration.class))
                .withUserConfiguration(ShopRoutes.class, Newsletter.class)
                .run(context -> assertThat(context.getBean(Newsletter.class).linkTo(42))
                        .isEqualTo("https://shop.example/products/42"));
    }
}
