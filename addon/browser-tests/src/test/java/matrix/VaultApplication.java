package matrix;

import accessmatrix.Login;
import accessmatrix.Vault;
import browser.Apps;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.UIInitListener;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import com.vaadin.flow.shared.communication.PushMode;
import com.vaadin.flow.shared.ui.Transport;
import com.vaadin.flow.spring.annotation.EnableVaadin;
import com.vaadin.flow.spring.security.NavigationAccessControlConfigurer;
import com.vaadin.flow.spring.security.VaadinAwareSecurityContextHolderStrategy;
import com.vaadin.flow.spring.security.VaadinSecurityConfigurer;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.oauth2.core.AuthorizationGrantType;
import org.springframework.security.oauth2.core.user.OAuth2UserAuthority;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.route.Sitemap;

/** {@link Vault} behind Spring Security, with the login set-up that {@code --login} names. */
@Configuration
@EnableVaadin("matrix")
@EnableAutoConfiguration(
        excludeName = {
            "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration",
            "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration"
        })
public class VaultApplication {

    static final String PROVIDER = "/oauth2/authorization/kc";

    /** Over a WebSocket, only this one knows the session's user. Vaadin 24 leaves it to the application to choose it. */
    static final SecurityContextHolderStrategy STRATEGY = new VaadinAwareSecurityContextHolderStrategy();

    /** What the next UI pushes with. */
    static volatile Transport transport = Transport.WEBSOCKET_XHR;

    /** The UI that was made last. */
    static volatile UI ui;

    /** What the page's next event, or the next request for {@code /broadcast}, runs on it. */
    static volatile Consumer<UI> action;

    @Route("signin")
    @AnonymousAllowed
    public static class SignInView extends Div {}

    static String baseUrl(Login login) {
        return Apps.baseUrl(
                VaultApplication.class,
                "--login=" + login,
                "--typed-router.trust-ui-listeners=true",
                "--logging.level.com.vaadin.flow.server.auth=ERROR");
    }

    @Bean
    TypedRoutes routes() {
        Vault.isAdmin = () -> {
            Authentication user = SecurityContextHolder.getContext().getAuthentication();
            return user != null
                    && AuthorityUtils.authorityListToSet(user.getAuthorities()).contains("ROLE_ADMIN");
        };
        return Vault::routes;
    }

    @Bean
    static SecurityContextHolderStrategy strategy() {
        return STRATEGY;
    }

    @Bean
    Sitemap sitemap() {
        return Vault.sitemap();
    }

    @Bean
    UIInitListener remoteControl() {
        return event -> {
            ui = event.getUI();
            ui.getPushConfiguration().setTransport(transport);
            ui.getPushConfiguration().setPushMode(PushMode.AUTOMATIC);
            ui.getElement()
                    .addEventListener("matrix-run", run -> action.accept(UI.getCurrent()))
                    .allowInert();
        };
    }

    @Bean
    VaadinServiceInitListener broadcast() {
        return event -> event.addRequestHandler((session, request, response) -> {
            if ("/broadcast".equals(request.getPathInfo())) {
                UI receiver = ui;
                Future<Void> unused = receiver.access(() -> action.accept(receiver));
            } else if (!"/whoami".equals(request.getPathInfo())) {
                return false;
            }
            response.getWriter().print(request.getUserPrincipal().getName());
            return true;
        });
    }

    @Bean
    static NavigationAccessControlConfigurer checkers() {
        return new NavigationAccessControlConfigurer()
                .withAnnotatedViewAccessChecker()
                .withRoutePathAccessChecker()
                .withNavigationAccessChecker(Vault::check);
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
    FilterRegistrationBean<OutsideLogins> outsideLogins() {
        FilterRegistrationBean<OutsideLogins> filter = new FilterRegistrationBean<>(new OutsideLogins());
        filter.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return filter;
    }

    @Bean
    SecurityFilterChain filterChain(HttpSecurity http, @Value("${login}") Login login, Environment environment)
            throws Exception {
        PathPatternRequestMatcher.Builder path = PathPatternRequestMatcher.withDefaults();
        // All else is open, so that a document is protected by nothing but the router.
        http.authorizeHttpRequests(rules -> rules.requestMatchers(path.matcher("/rule"), path.matcher("/*/rule"))
                .hasRole("ADMIN")
                .requestMatchers(path.matcher("/**"))
                .permitAll());
        if (login == Login.OAUTH2) {
            http.oauth2Login(oauth -> oauth.loginPage(PROVIDER)
                    .clientRegistrationRepository(registrations(environment))
                    .userInfoEndpoint(user ->
                            user.userAuthoritiesMapper(authorities -> AuthorityUtils.createAuthorityList("ROLE_"
                                    + ((OAuth2UserAuthority)
                                                    authorities.iterator().next())
                                            .getAttributes()
                                            .get("role")))));
        } else if (login == Login.CONTAINER) {
            http.jee(jee -> jee.mappableRoles("ADMIN", "CLERK"));
        }
        return http.with(VaadinSecurityConfigurer.vaadin(), vaadin -> {
                    switch (login) {
                        case CLASS -> vaadin.loginView(SignInView.class);
                        case PATH -> vaadin.loginView("/login");
                        case OAUTH2 -> vaadin.oauth2LoginPage(PROVIDER);
                        case CONTAINER -> {}
                    }
                })
                .build();
    }

    /** The port is known only once the server has started. */
    private static ClientRegistrationRepository registrations(Environment environment) {
        return id -> {
            String provider = "http://127.0.0.1:" + environment.getProperty("local.server.port") + "/provider";
            return ClientRegistration.withRegistrationId(id)
                    .clientId("vault")
                    .clientSecret("vault")
                    .authorizationGrantType(AuthorizationGrantType.AUTHORIZATION_CODE)
                    .redirectUri("{baseUrl}/login/oauth2/code/{registrationId}")
                    .authorizationUri(provider + "/authorize")
                    .tokenUri(provider + "/token")
                    .userInfoUri(provider + "/user")
                    .userNameAttributeName("name")
                    .build();
        };
    }
}
