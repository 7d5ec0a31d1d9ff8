package docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.NotFoundException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.RouterConfigurer;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;

/** The examples of loaders.md, modals.md, keep-alive.md, blockers.md and setup.md. */
class LoadersPageTest extends MockApp {

    record Product(long id) implements Destination {}

    record Products() implements Destination {}

    record Photo(long id) implements Destination {}

    record Item(String name) {}

    /** Stands for a repository. */
    static final class Items {
        private final Map<Long, Item> rows = new ConcurrentHashMap<>(Map.of(1L, new Item("Lamp")));

        Optional<Item> findById(long id) {
            return Optional.ofNullable(rows.get(id));
        }

        Item rename(long id, String name) {
            if (name.isBlank()) {
                throw new IllegalArgumentException("The name is blank");
            }
            return rows.merge(id, new Item(name), (old, renamed) -> renamed);
        }
    }

    private static final Items items = new Items();

    public static class ProductLoader implements RouteLoader<Product, Item> {
        @Override
        public Item load(Product product, LoadContext context) {
            return items.findById(product.id()).orElseThrow(NotFoundException::new);
        }
    }

    public static class ProductView extends Div {
        private final Navigator nav = Navigator.of(this);
        private final H1 heading = new H1();

        public ProductView() {
            add(heading);
            nav.data(ProductLoader.class).subscribe(item -> heading.setText(item.name()));
        }
    }

    public static class Shell extends Probe.Frame {}

    public static class CatalogView extends Probe {}

    public static class PhotoView extends Probe {}

    public static class Spinner extends Probe {}

    public static class Settings implements RouterConfigurer {
        @Override
        public RouterSettings configure(RouterSettings settings) {
            return settings.withLoaderTimeout(Duration.ofSeconds(5))
                    .withListener(
                            report -> Events.add("Visited " + report.pattern().orElse("nothing")));
        }
    }

    private static RouteNode blocking() {
        return route("products/:id", Product.class, ProductView.class)
                .loader(ProductLoader.class)
                .title(match -> match.data(ProductLoader.class).name());
    }

    private static RouteNode deferred() {
        LoaderOptions options = LoaderOptions.deferred().withStaleTime(Duration.ofSeconds(30));
        return route("products/:id", Product.class, ProductView.class)
                .loader(ProductLoader.class, options)
                .pendingView(Spinner.class);
    }

    private static RouteNode modal() {
        return route("photos/:id", Photo.class, PhotoView.class).modal(new Products());
    }

    private static RouteNode kept() {
        return route("products", Products.class, CatalogView.class).keepAlive();
    }

    private static void save(Navigator nav, long id, TextField field, Button save) {
        String name = field.getValue();
        nav.submit(() -> items.rename(id, name)).subscribe(submission -> {
            save.setEnabled(!submission.isRunning());
            field.setInvalid(submission.error().isPresent());
        });
    }

    private static void block(Navigator nav, TextField comment, Consumer<BlockedNavigation> showQuestion) {
        nav.block(attempt -> attempt.leavesView() && !comment.isEmpty(), blocked -> showQuestion.accept(blocked));
    }

    private void openShop(RouteNode product, String url) {
        configure(new Settings());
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
