package docs;

import java.time.Duration;
import org.vaadin.addons.typedrouter.navigation.RouterConfigurer;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;

public class Settings implements RouterConfigurer {
    @Override
    public RouterSettings configure(RouterSettings settings) {
        return settings.withLoaderTimeout(Duration.ofSeconds(5));
    }
}
