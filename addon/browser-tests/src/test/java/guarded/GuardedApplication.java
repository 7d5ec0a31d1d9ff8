package guarded;

import com.vaadin.flow.spring.annotation.EnableVaadin;
import com.vaadin.flow.spring.security.NavigationAccessControlConfigurer;
import com.vaadin.flow.spring.security.VaadinSecurityConfigurer;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.web.context.annotation.SessionScope;

/** An application behind Spring Security, which goes by annotations or, with {@code --by-path=true}, by URL rules alone. */
@Configuration
@EnableVaadin("guarded")
@EnableAutoConfiguration(
        excludeName = {
            "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration",
            "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration"
        })
public class GuardedApplication {

    @Bean
    GuardedRoutes routes() {
        return new GuardedRoutes();
    }

    @Bean
    LateRoutes lateRoutes() {
        return new LateRoutes();
    }

    @Bean
    PushedRoutes pushedRoutes() {
        return new PushedRoutes();
    }

    @Bean
    @SessionScope
    LateRoutes.Cart cart() {
        return new LateRoutes.Cart();
    }

    @Bean
    UserDetailsService users() {
        return new InMemoryUserDetailsManager(
                User.withUsername("clerk")
                        .password("{noop}clerk")
                        .roles("CLERK")
                        .build(),
                User.withUsername("admin")
                        .password("{noop}admin")
                        .roles("ADMIN")
                        .build());
    }

    @Bean
    @ConditionalOnProperty("by-path")
    static NavigationAccessControlConfigurer pathCheckerAlone() {
        return new NavigationAccessControlConfigurer().withRoutePathAccessChecker();
    }

    @Bean
    SecurityFilterChain filterChain(HttpSecurity http, @Value("${by-path:false}") boolean byPath) throws Exception {
        if (byPath) {
            PathPatternRequestMatcher.Builder path = PathPatternRequestMatcher.withDefaults();
            http.authorizeHttpRequests(rules -> rules.requestMatchers(path.matcher("/admin/**"))
                    .hasRole("ADMIN")
                    .requestMatchers(path.matcher("/"), path.matcher("/moved"))
                    .permitAll());
        }
        return http.with(VaadinSecurityConfigurer.vaadin(), vaadin -> vaadin.loginView(GuardedRoutes.LoginView.class))
                .build();
    }
}
