package servlet;

import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.navigation.RouterConfigurer;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.route.Sitemap;

/** Named in META-INF/services. */
public class Settings implements RouterConfigurer {
    @Override
    public RouterSettings configure(RouterSettings settings) {
        return settings.withSitemap(Sitemap.ofOpenPages().with(() -> Stream.of(new Routes.Product(42))));
    }
}
