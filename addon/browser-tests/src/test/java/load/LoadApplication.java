package load;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import browser.NoSecurityOrDatabase;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.spring.annotation.EnableVaadin;
import jakarta.servlet.http.HttpSessionEvent;
import jakarta.servlet.http.HttpSessionListener;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.Sitemap;
import org.vaadin.addons.typedrouter.route.UrlRewrite;

/** Tenants by path, a slow loader for documents, a sitemap, and pages that save as they open. */
@Configuration
@EnableVaadin("load")
@NoSecurityOrDatabase
public class LoadApplication {
    static final AtomicInteger LISTS = new AtomicInteger();
    static final AtomicInteger SESSIONS = new AtomicInteger();

    /** Gets a permit for each slow load or list that has begun. */
    static final Semaphore BEGUN = new Semaphore(0);

    static volatile CountDownLatch answer = new CountDownLatch(0);
    static volatile boolean banned;

    record Article(long id) implements Destination {}

    public static class Slow implements RouteLoader<Article, String> {
        @Override
        public String load(Article article, LoadContext context) throws InterruptedException {
            BEGUN.release();
            answer.await();
            return "Slow " + article.id();
        }
    }

    public static class Quick implements RouteLoader<Article, String> {
        @Override
        public String load(Article article, LoadContext context) {
            return "Instant " + article.id();
        }
    }

    public static class NotBanned implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            if (banned) {
                throw Redirect.to("/");
            }
        }
    }

    public static class Page extends Div {}

    public static class Saving extends Div {
        public Saving() {
            Navigator.of(this).submit(() -> {
                System.out.println("event: saved " + (char) System.in.read());
                return null;
            });
        }
    }

    public static class Hanging extends Div {
        public Hanging() {
            Navigator.of(this).submit(() -> new CountDownLatch(1).await(1, TimeUnit.DAYS));
        }
    }

    @Bean
    TypedRoutes routes() {
        return () -> RouteTree.of(
                        index(Page.class),
                        route("slow/:id", Article.class, Page.class)
                                .guard(NotBanned.class)
                                .loader(Slow.class, LoaderOptions.deferred())
                                .loadForDocument()
                                .title(match -> match.data(Slow.class)),
                        route("instant/:id", Page.class)
                                .loader(Quick.class)
                                .loadForDocument()
                                .title(match -> match.data(Quick.class)),
                        route("saving", Saving.class),
                        route("hanging", Hanging.class))
                .rewrite(UrlRewrite.of(
                        url -> url.withPath(url.path().replaceFirst("^/t\\d+/?", "/")),
                        (url, from) -> url.withPath(from.path().replaceFirst("^(/t\\d+)?.*", "$1") + url.path())));
    }

    @Bean
    Sitemap sitemap() {
        return Sitemap.ofOpenPages()
                .without(url -> !url.path().startsWith("/slow"))
                .perTenant(request -> String.valueOf("b".equals(request.getHeader("X-Shop"))))
                .with(() -> {
                    int count = LISTS.incrementAndGet();
                    BEGUN.release();
                    assertDoesNotThrow(() -> answer.await());
                    return Stream.of(new Article(count));
                });
    }

    @Bean
    HttpSessionListener sessions() {
        return new HttpSessionListener() {
            @Override
            public void sessionCreated(HttpSessionEvent event) {
                SESSIONS.incrementAndGet();
            }
        };
    }

    @Bean
    AutoCloseable database() {
        return () -> System.out.println("event: database closed");
    }

    /** Runs as a deployed application does, and prints its address. */
    public static void main(String[] arguments) {
        System.out.println("event: http://127.0.0.1:"
                + SpringApplication.run(LoadApplication.class, arguments)
                        .getEnvironment()
                        .getProperty("local.server.port"));
    }
}
