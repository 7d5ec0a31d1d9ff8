package aotapp;

import static org.vaadin.addons.typedrouter.route.RouteTree.lazy;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Div;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.RouteUrls;
import org.vaadin.addons.typedrouter.schema.FreeTextCodec;
import org.vaadin.addons.typedrouter.schema.UrlFormat;

/** One of each thing that the router reaches by reflection. */
public class AotApp implements TypedRoutes {

    public enum Sort {
        NAME
    }

    public record Sku(String text) {}

    public record Paging(@Even int page) {}

    public record Filter(
            Paging paging,
            List<Sort> sort,
            @UrlFormat(FreeTextCodec.class) String text) {}

    public record Product(Sku sku) implements Destination.WithSearch<Filter> {}

    public record OnlyInAView(int tab) {}

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = EvenValidator.class)
    public @interface Even {
        String message() default "";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    public static class EvenValidator implements ConstraintValidator<Even, Integer> {
        @Override
        public boolean isValid(Integer value, ConstraintValidatorContext context) {
            return value % 2 == 0;
        }
    }

    public static class ProductLoader implements RouteLoader<Product, String> {
        @Autowired
        RouteUrls urls;

        @Override
        public String load(Product product, LoadContext context) {
            return urls.urlOf(product).toString();
        }
    }

    public static class Guard implements RouteGuard {
        @Override
        public void check(GuardContext context) {}
    }

    public static class ProductView extends Div {
        public ProductView() {
            SearchState.of(this, OnlyInAView.class).param(OnlyInAView::tab).subscribe(tab -> setText("Tab " + tab));
        }
    }

    @Override
    public RouteTree routes() {
        return RouteTree.of(lazy(
                "late",
                () -> RouteTree.of(route(":sku", Product.class, ProductView.class)
                        .loader(ProductLoader.class)
                        .guard(Guard.class))));
    }
}
