package docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import com.vaadin.flow.component.html.Div;
import jakarta.validation.constraints.Positive;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.stereotype.Service;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteUrls;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.spring.TypedRouterAutoConfiguration;

class SpringBootPageTest {

    public static class ProductView extends Div {}

    record Product(@Positive long id) implements Destination {}

    @Service
    record Newsletter(RouteUrls urls) {
        String linkTo(long id) {
            return "https://shop.example" + urls.urlOf(new Product(id));
        }
    }

    record Listing(@UrlKey("q") @UrlDefault("") String text) {}

    @EnableWebMvc
    static class Mvc {}

    @Test
    void aControllerReadsTheViewsRecord() {
        new WebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(TypedRouterAutoConfiguration.class))
                .withUserConfiguration(Mvc.class, ExportController.class)
                .run(context -> MockMvcBuilders.webAppContextSetup(context)
                        .build()
                        .perform(get("/export?q=lamp"))
                        .andExpect(content().string("Rows that match lamp")));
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
