package plainflow;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.router.RouterLayout;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.vaadin.addons.typedrouter.demo.data.Contact;
import org.vaadin.addons.typedrouter.demo.data.SampleCustomers;
import org.vaadin.addons.typedrouter.demo.ui.View;

/** The demo's data with no route tree and no users. */
@SpringBootApplication
@AutoConfigurationPackage(basePackageClasses = {PlainApp.class, Contact.class})
@Import(SampleCustomers.class)
public class PlainApp {

    @StyleSheet("styles/shop.css")
    public static class Frame extends View implements RouterLayout {
        public Frame() {
            super("shell");
        }
    }

    @Bean
    SecurityFilterChain open(HttpSecurity http) throws Exception {
        return http.securityMatcher("/unused")
                .authorizeHttpRequests(requests -> requests.anyRequest().denyAll())
                .build();
    }
}
