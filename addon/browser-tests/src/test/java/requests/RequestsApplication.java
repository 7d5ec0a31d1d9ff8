package requests;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import com.vaadin.flow.spring.annotation.EnableVaadin;
import com.vaadin.flow.spring.security.NavigationAccessControlConfigurer;
import com.vaadin.flow.spring.security.VaadinSecurityConfigurer;
import jakarta.annotation.security.RolesAllowed;
import java.util.Locale;
import java.util.Map;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.authorization.AuthorizationDeniedException;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.route.LocalePrefixes;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.spring.RewrittenPages;

/** An application with languages that has turned Spring Security's cache headers off. With {@code --by-path=true}, URL rules hold for navigations too. */
@Configuration
@EnableVaadin("requests")
@EnableAutoConfiguration(
        excludeName = {
            "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration",
            "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration"
        })
public class RequestsApplication {

    @Bean
    TypedRoutes routes() {
        return () -> RouteTree.of(
                        route("open", Page.class).title("Open"),
                        route("untitled", Page.class),
                        route("member", Page.class).title("Member"),
                        route("archive", Archive.class)
                                .children(route("terms", Terms.class).title("Archived terms")),
                        route("terms", Terms.class).title("Terms"),
                        route("imprint", Imprint.class).title("Imprint"),
                        route("attic", Archive.class)
                                .children(route("imprint", Imprint.class).title("Archived imprint")))
                .locales(LocalePrefixes.withDefault(Locale.ENGLISH).add(Locale.forLanguageTag("fi"), Map.of()));
    }

    @Bean
    @ConditionalOnProperty("by-path")
    static NavigationAccessControlConfigurer checkers() {
        return new NavigationAccessControlConfigurer()
                .withAnnotatedViewAccessChecker()
                .withRoutePathAccessChecker();
    }

    @Bean
    UserDetailsService users() {
        return new InMemoryUserDetailsManager(User.withUsername("admin")
                .password("{noop}admin")
                .roles("ADMIN")
                .build());
    }

    /** A refusal that says what is missing, as a rule for a second factor does. */
    static final class NeedsSecondFactor extends AuthorizationDecision {
        NeedsSecondFactor() {
            super(false);
        }
    }

    @Bean
    SecurityFilterChain filterChain(HttpSecurity http, RewrittenPages rewrittenPages) throws Exception {
        PathPatternRequestMatcher.Builder path = PathPatternRequestMatcher.withDefaults();
        http.authorizeHttpRequests(rules -> rules.requestMatchers(path.matcher("/member"))
                .access((user, request) -> new NeedsSecondFactor())
                .requestMatchers(path.matcher("/open"), rewrittenPages)
                .permitAll());
        http.headers(headers -> headers.cacheControl(cache -> cache.disable()));
        http.exceptionHandling(handling -> handling.accessDeniedHandler((request, response, denied) -> {
            if (denied instanceof AuthorizationDeniedException told
                    && told.getAuthorizationResult() instanceof NeedsSecondFactor) {
                response.sendRedirect("/second-factor");
            } else {
                response.setStatus(403);
            }
        }));
        return http.httpBasic(Customizer.withDefaults())
                .with(
                        VaadinSecurityConfigurer.vaadin(),
                        vaadin -> vaadin.loginView(LoginView.class).enableExceptionHandlingConfiguration(false))
                .build();
    }

    @AnonymousAllowed
    public static class Page extends Div {
        public Page() {
            getElement().setAttribute("data-view", getClass().getSimpleName()).setText("page");
        }
    }

    @AnonymousAllowed
    public static class Terms extends Page {}

    @AnonymousAllowed
    public static class Imprint extends Page {}

    @RolesAllowed("ADMIN")
    public static class Archive extends Div implements RouterLayout {}

    @Route("login")
    @AnonymousAllowed
    public static class LoginView extends Page {}
}
