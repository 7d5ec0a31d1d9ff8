package lab;

import browser.NoSecurityOrDatabase;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.spring.annotation.EnableVaadin;
import java.time.Duration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.vaadin.addons.typedrouter.navigation.RouterConfigurer;

/**
 * An application for testing the router in a browser, on each Vaadin version and with each client router. It has no
 * security and no database. With {@code --lab.trees=false} it has only stock views.
 */
@Configuration
@ComponentScan
@EnableVaadin("lab")
@NoSecurityOrDatabase
public class LabApplication {

    @Bean
    @ConditionalOnProperty(name = "lab.trees", matchIfMissing = true)
    LabRoutes labRoutes() {
        return new LabRoutes();
    }

    /** So that only a loader's end, and no timer, decides when its view shows. */
    @Bean
    RouterConfigurer noPendingMinimum() {
        return settings -> settings.withPendingMinimum(Duration.ZERO);
    }

    @Bean
    VaadinServiceInitListener remoteControl() {
        return event -> event.getSource().addUIInitListener(init -> Remote.install(init.getUI()));
    }
}
