package starter.secured;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.spring.annotation.SpringComponent;
import com.vaadin.flow.spring.security.VaadinSecurityConfigurer;
import jakarta.annotation.security.PermitAll;
import java.util.Locale;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.SecurityFilterChain;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** An app with Spring Security and Actuator, whose source suits both Boot 3.5 and 4. */
@SpringBootApplication(excludeName = "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration")
@EnableMethodSecurity(proxyTargetClass = true)
public class SecuredApp {

    public record Report(long id) implements Destination {}

    @SpringComponent
    public static class ReportLoader implements RouteLoader<Report, String> {
        @Override
        @PreAuthorize("hasRole('CLERK')")
        public String load(Report report, LoadContext context) {
            String user = SecurityContextHolder.getContext().getAuthentication().getName();
            return report.id() + " for " + user + " in " + LocaleContextHolder.getLocale();
        }
    }

    @PermitAll
    public static class ReportView extends Div {
        public ReportView() {
            Span report = new Span();
            report.setId("report");
            Link next = new Link("Next", new Report(8));
            next.setId("next");
            add(report, next);
            Navigator.of(this).data(ReportLoader.class).subscribe(report::setText);
        }
    }

    @Bean
    TypedRoutes routes() {
        return () -> RouteTree.of(
                route("reports/:id", Report.class, ReportView.class).loader(ReportLoader.class));
    }

    @Bean
    VaadinServiceInitListener finnish() {
        return event ->
                event.getSource().addUIInitListener(init -> init.getUI().setLocale(Locale.forLanguageTag("fi")));
    }

    @Bean
    SecurityFilterChain filterChain(HttpSecurity http) throws Exception {
        return http.formLogin(Customizer.withDefaults())
                .with(VaadinSecurityConfigurer.vaadin(), Customizer.withDefaults())
                .build();
    }
}
