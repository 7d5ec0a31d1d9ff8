package docs;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.function.SerializableRunnable;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.component.Await;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.Fetcher;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;

/** The examples of loaders.md, page-changes.md, blockers.md and setup.md. */
class LoadersPageTest extends MockApp {

    record Product(long id) implements Destination {}

    record Products() implements Destination {}

    record Photo(long id) implements Destination {}

    record Item(String name) {}

    /** Stands for a repository. */
    static final class Items {
        private static final Map<Long, Item> ROWS = new ConcurrentHashMap<>(Map.of(1L, new Item("Lamp")));

        private Items() {}

        static Optional<Item> findById(long id) {
            return Optional.ofNullable(ROWS.get(id));
        }

        static Item rename(long id, String name) {
            if (name.isBlank()) {
                throw new IllegalArgumentException("The name is blank");
            }
            return ROWS.merge(id, new Item(name), (old, renamed) -> renamed);
        }
    }

    public static class Shell extends Probe.Frame {}

    public static class CatalogView extends Probe {}

    public static class PhotoView extends Probe {}

    public static class Spinner extends Probe {}

    private static RouteNode blocking() {
        RouteNode product = route("products/:id", Product.class, ProductView.class)
                .loader(ProductLoader.class)
                .title(match -> match.data(ProductLoader.class).name());
        return product;
    }

    private static RouteNode deferred() {
        LoaderOptions options = LoaderOptions.deferred().withStaleTime(Duration.ofSeconds(30));
        RouteNode slow = route("products/:id", Product.class, ProductView.class)
                .loader(ProductLoader.class, options)
                .pendingView(Spinner.class);
        return slow;
    }

    private static RouteNode modal() {
        RouteNode photo = route("photos/:id", Photo.class, PhotoView.class).modal(new Products());
        return photo;
    }

    private static RouteNode kept() {
        RouteNode catalog = route("products", Products.class, CatalogView.class).keepAlive();
        return catalog;
    }

    private static void save(Navigator nav, long id, TextField field, Button save) {
        String name = field.getValue();
        nav.submit(() -> Items.rename(id, name)).subscribe(submission -> {
            save.setEnabled(!submission.isRunning());
            field.setInvalid(submission.error().isPresent());
        });
    }

    private static void block(Navigator nav, TextField comment, Consumer<BlockedNavigation> showQuestion) {
        nav.block(attempt -> attempt.leavesView() && !comment.isEmpty(), blocked -> showQuestion.accept(blocked));
    }

    public static class RevenueLoader implements RouteLoader<Products, Long> {
        @Override
        public Long load(Products products, LoadContext context) {
            return 120L;
        }
    }

    public static class DashboardView extends Div {
        public DashboardView() {
            add(new Await<Long>(RevenueLoader.class, euros -> new Span(euros + " €")));

            Fetcher<Item> preview = Fetcher.of(this, ProductLoader.class);
            add(new Button("Preview", click -> preview.load(new Product(1))));
            add(new Await<>(preview, item -> new H1(item.name())));
        }
    }

    private static Button logOutButton(Navigator nav, SerializableRunnable logOut) {
        Button button = new Button("Log out", click -> nav.askBlockers(logOut));
        return button;
    }

    private static void offerRetry(Navigator nav, Button retry) {
        nav.refreshError().subscribe(error -> retry.setVisible(error.isPresent()));
    }

    @Test
    void aStreamedFigureAndAPreviewShowInTheirPlaces() {
        configure(settings -> settings.withExecutor(Runnable::run));
        routes(
                blocking(),
                route("dashboard", Products.class, DashboardView.class)
                        .loader(RevenueLoader.class, LoaderOptions.streamed()));
        open("/dashboard");
        Button retry = new Button();
        offerRetry(Navigator.of(view(DashboardView.class)), retry);
        _click(_get(Button.class, spec -> spec.withText("Preview")));
        history.roundTrip();
        assertThat(history.url()).isEqualTo("/dashboard");
        assertThat(view(Span.class).getText()).isEqualTo("120 €");
        assertThat(view(H1.class).getText())
                .isEqualTo(Items.findById(1).orElseThrow().name());
        assertThat(retry.isVisible()).isFalse();
    }

    @Test
    void aLogoutWaitsForTheBlockersAnswer() {
        openShop(blocking(), "/products");
        Navigator nav = view(CatalogView.class).nav;
        AtomicBoolean loggedOut = new AtomicBoolean();
        Button button = logOutButton(nav, () -> loggedOut.set(true));
        TextField comment = new TextField();
        comment.setValue("half");
        block(nav, comment, BlockedNavigation::stay);
        button.click();
        history.roundTrip();
        assertThat(loggedOut).isFalse();

        comment.clear();
        button.click();
        history.roundTrip();
        assertThat(loggedOut).isTrue();
    }

    private void openShop(RouteNode product, String url) {
        configure(new Settings());
        configure(settings -> settings.withListener(
                report -> Events.add("Visited " + report.pattern().orElse("nothing"))));
        configure(settings -> settings.withExecutor(Runnable::run));
        routes(layout(Shell.class).children(product, modal(), kept()));
        open(url);
    }

    @Test
    void aMutationRevalidatesTheViewAndItsTitle() {
        openShop(blocking(), "/products/1");
        TextField field = new TextField();
        field.setValue("Desk");
        save(Navigator.of(view(ProductView.class)), 1, field, new Button());
        history.roundTrip();
        assertThat(view(H1.class).getText()).isEqualTo("Desk");
        assertThat(UI.getCurrent().getInternals().getTitle()).isEqualTo("Desk");
        assertThat(Events.take("Visited")).containsExactly("Visited /products/:id");
    }

    @Test
    void aSaveThatFailsKeepsTheTextAndCanBeTriedAgain() {
        openShop(blocking(), "/products/1");
        TextField field = new TextField();
        Button button = new Button();
        field.setValue(" ");
        save(Navigator.of(view(ProductView.class)), 1, field, button);
        history.roundTrip();
        assertThat(field.isInvalid()).isTrue();
        assertThat(field.getValue()).isEqualTo(" ");
        assertThat(button.isEnabled()).isTrue();

        field.setValue("Desk");
        save(Navigator.of(view(ProductView.class)), 1, field, button);
        history.roundTrip();
        assertThat(field.isInvalid()).isFalse();
        assertThat(view(H1.class).getText()).isEqualTo("Desk");
    }

    @Test
    void theModalShowsOverTheKeptCatalogWhichCanBlock() {
        openShop(deferred(), "/photos/1");
        assertThat(views()).containsExactly("Shell", "CatalogView", "PhotoView");
        TextField comment = new TextField();
        comment.setValue("half");
        block(view(CatalogView.class).nav, comment, BlockedNavigation::stay);
        history.follow("/products/1");
        assertThat(history.url()).isEqualTo("/photos/1");
    }
}
