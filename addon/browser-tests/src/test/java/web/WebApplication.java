package web;

import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Meta;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.router.RouterLink;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import com.vaadin.flow.spring.annotation.EnableVaadin;
import com.vaadin.flow.spring.security.AuthenticationContext;
import com.vaadin.flow.spring.security.VaadinSecurityConfigurer;
import jakarta.annotation.security.PermitAll;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.navigation.NavigationListener;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.HeadTags;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LocalePrefixes;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.Sitemap;
import org.vaadin.addons.typedrouter.schema.SearchResult;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.schema.UrlSchema;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.spring.RewrittenPages;
import org.vaadin.addons.typedrouter.spring.UrlSearch;

/** An application with languages behind Spring Security, whose URL rules hold for requests only. It has no catch-all route. */
@Configuration
@EnableVaadin("web")
@Import(WebApplication.Reports.class)
@EnableAutoConfiguration(
        excludeName = {
            "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration",
            "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration"
        })
public class WebApplication {

    static final String HOSTILE = "</title><script>window.pwned=1</script>\"'&amp;";
    static final AtomicInteger LOADS = new AtomicInteger();

    static final List<String> PAGE_VIEWS = new CopyOnWriteArrayList<>();

    record Article(long id) implements Destination {}

    record Any() {}

    record Paging(
            @UrlKey("q") @UrlDefault("") String text,
            @Min(1) @UrlDefault("1") int page,
            List<String> tag) {}

    @UrlSchema(strict = true)
    record Exact(@Min(1) @UrlDefault("1") int page) {}

    @Bean
    TypedRoutes routes() {
        return () -> RouteTree.of(layout(Shell.class)
                        .notFoundView(Missing.class)
                        .children(
                                index(Page.class),
                                route("articles/:id", Article.class, Page.class)
                                        .search(Paging.class)
                                        .loader(Headline.class)
                                        .loadForDocument()
                                        .title(match -> match.data(Headline.class))
                                        .head(match -> HeadTags.none()
                                                .withDescription(match.data(Headline.class))
                                                .withOpenGraph("image", "/a.png")
                                                .withCanonical()),
                                route("internal", Page.class).title("Internal"),
                                route("members", Members.class).title("Members"),
                                route("report", Page.class),
                                route("archive")
                                        .title("Archive")
                                        .notFoundView(Missing.class)
                                        .children(route("closed", Members.class)),
                                route("strict", Page.class).search(Exact.class),
                                redirect("posts/:id", "/articles/:id").permanent(),
                                redirect("start", "/").permanent()))
                .locales(LocalePrefixes.withDefault(Locale.ENGLISH)
                        .add(Locale.GERMAN, Map.of("articles", "artikel", "internal", "intern")));
    }

    @Bean
    NavigationListener pageViews() {
        return NavigationListener.ofPageViews(page -> PAGE_VIEWS.add((page.isReload() ? "RELOAD" : page.action()) + " "
                + page.url() + " " + page.title() + " " + page.previousUrl().orElse(null)));
    }

    @Bean
    Sitemap sitemap() {
        return Sitemap.ofOpenPages().with(() -> Stream.of(new Article(1)));
    }

    @Bean
    VaadinServiceInitListener download() {
        return event -> event.addRequestHandler((session, request, response) -> {
            boolean isOurs = "/download".equals(request.getPathInfo());
            if (isOurs) {
                response.getWriter().print("file");
            }
            return isOurs;
        });
    }

    @Bean
    UserDetailsService users() {
        return new InMemoryUserDetailsManager(User.withUsername("admin")
                .password("{noop}admin")
                .roles("ADMIN")
                .build());
    }

    @Bean
    SecurityFilterChain filterChain(
            HttpSecurity http,
            RewrittenPages rewrittenPages,
            @Value("${vaadin.url-mapping:/*}") String mapping,
            @Value("${server.servlet.context-path:}") String context)
            throws Exception {
        String app = mapping.replace("/*", "");
        PathPatternRequestMatcher.Builder path = PathPatternRequestMatcher.withDefaults();
        http.authorizeHttpRequests(requests -> requests.requestMatchers(
                        path.matcher(app + "/internal"), path.matcher(app + "/articles/66"))
                .hasRole("ADMIN")
                .requestMatchers(
                        path.matcher("/api/**"),
                        path.matcher(app + "/sitemap.xml"),
                        path.matcher(app + "/download"),
                        path.matcher(app + "/nope"),
                        path.matcher("/error"))
                .permitAll());
        http.authorizeHttpRequests(
                requests -> requests.requestMatchers(rewrittenPages).permitAll());
        return http.httpBasic(Customizer.withDefaults())
                .with(
                        VaadinSecurityConfigurer.vaadin(),
                        vaadin -> vaadin.loginView(LoginView.class, context + app + "/"))
                .build();
    }

    @RestController
    static class Reports {

        @GetMapping("/api/paging")
        String paging(@UrlSearch Paging paging) {
            return paging.toString();
        }

        @GetMapping("/api/checked")
        String checked(@UrlSearch SearchResult<Paging> result) {
            return result.violations().stream().map(UrlViolation::key).toList().toString();
        }

        @GetMapping("/api/exact")
        String exact(@UrlSearch Exact exact) {
            return exact.toString();
        }

        /** Closed by Vaadin's default rule, at a path that would be an open page's in German. */
        @GetMapping("/de/report")
        String report() {
            return "figures";
        }
    }

    /** The application's own title and description, which a route's must replace and give back. */
    @PageTitle("Journal")
    @Meta(name = "description", content = "All articles")
    public static class AppShell implements AppShellConfigurator {}

    public static class Headline implements RouteLoader<Article, String> {
        @Override
        public String load(Article article, LoadContext context) {
            LOADS.incrementAndGet();
            if (article.id() > 100) {
                throw new NotFoundException();
            }
            return article.id() == 13 ? HOSTILE : "Article " + article.id() + " in " + context.locale();
        }
    }

    @AnonymousAllowed
    public static class Shell extends Div implements RouterLayout {
        public Shell(AuthenticationContext authentication) {
            add("home", new Link("Home", "/"));
            add("second", new Link("Second", new Article(2)));
            add("hostile", new Link("Hostile", new Article(13)));
            add("members", new Link("Members", "/members?a=1"));
            add("stock", new RouterLink("Stock", StockView.class));
            add("english", new Anchor("articles/1", "English"));
            add("german", new NativeButton("Deutsch", click -> UI.getCurrent().setLocale(Locale.GERMAN)));
            add("reload-in-german", new NativeButton("Neu laden", click -> {
                UI.getCurrent().setLocale(Locale.GERMAN);
                UI.getCurrent().getPage().reload();
            }));
            add("other-language", new NativeButton("Switch", click -> {
                UI.getCurrent().setLocale(getLocale().equals(Locale.GERMAN) ? Locale.ENGLISH : Locale.GERMAN);
                UI.getCurrent()
                        .navigate(
                                StockView.class,
                                QueryParameters.of("in", getLocale().getLanguage()));
            }));
            add("logout", new NativeButton("Log out", click -> authentication.logout()));
            Link elsewhere = new Link("In a new tab", new Article(3));
            elsewhere.setOpenInNewTab(true);
            add("new-tab", elsewhere);
            add("lost", new Link("Lost", "/archive/lost"));
            add(new Outlet());
        }

        private void add(String id, Component way) {
            way.setId(id);
            add(new Div(way));
        }
    }

    public abstract static class Named extends Div {
        Named(String name) {
            getElement().setAttribute("data-view", name).setText(name);
        }
    }

    @AnonymousAllowed
    public static class Page extends Named {
        public Page() {
            super("page");
        }
    }

    @PermitAll
    public static class Members extends Named {
        public Members() {
            super("members");
        }
    }

    public static class Missing extends Named {
        public Missing() {
            super("missing");
        }
    }

    @Route(value = "stock", layout = Shell.class)
    @AnonymousAllowed
    public static class StockView extends Named {
        public StockView() {
            super("stock");
        }
    }

    @Route("login")
    @AnonymousAllowed
    public static class LoginView extends Div {
        public LoginView() {
            LoginForm form = new LoginForm();
            form.setAction("login");
            add(form);
        }
    }
}
