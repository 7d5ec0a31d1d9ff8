package org.vaadin.addons.typedrouter.testkit;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.existing;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;
import static org.vaadin.addons.typedrouter.testkit.RouterAssertions.assertAt;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.github.mvysny.kaributesting.v10.Routes;
import com.github.mvysny.kaributesting.v10.spring.MockSpringServlet;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.HasUrlParameter;
import com.vaadin.flow.router.Route;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.context.support.GenericApplicationContext;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** Karibu's Spring servlet fills Flow's registry only after the service has started. */
class KaribuSpringTest {

    record Invoice(long id) implements Destination {}

    record Editor() implements Destination {}

    record Saved() implements Destination {}

    @Route("invoices")
    public static class InvoiceView extends Div implements HasUrlParameter<Long> {
        @Override
        public void setParameter(BeforeEvent event, Long id) {
            setText("invoice " + id);
        }
    }

    public static class EditorView extends Div {}

    /** Takes long enough that a test which does not wait for it fails. */
    public static class SlowLoader implements RouteLoader<Saved, String> {
        @Override
        public String load(Saved saved, LoadContext context) throws InterruptedException {
            Thread.sleep(250);
            return "loaded";
        }
    }

    public static class SavedView extends Div {
        public SavedView() {
            Navigator.of(this).data(SlowLoader.class).subscribe(this::setText);
        }
    }

    private final GenericApplicationContext context = new GenericApplicationContext();
    private MemoryHistory history;

    @BeforeEach
    void start() {
        context.registerBean(
                TypedRoutes.class,
                () -> () -> RouteTree.of(
                        existing(Invoice.class, InvoiceView.class),
                        route("editor", Editor.class, EditorView.class),
                        route("saved", Saved.class, SavedView.class)
                                .loader(SlowLoader.class, LoaderOptions.deferred())));
        context.refresh();
        Routes routes = new Routes(Set.of(InvoiceView.class), Set.of(), true);
        MockVaadin.setup(UI::new, new MockSpringServlet(routes, context, UI::new));
        history = MemoryHistory.open("/editor");
    }

    @AfterEach
    void stop() {
        MockVaadin.tearDown();
        context.close();
    }

    private static Navigator nav() {
        return Navigator.of(UI.getCurrent().getCurrentView());
    }

    @Test
    void aTreeCanLinkToAStockViewAndFlowStillKnowsItsRoutes() {
        nav().navigate(new Invoice(7));
        assertThat(history.url()).isEqualTo("/invoices/7");
        assertThat(_get(InvoiceView.class).getText()).isEqualTo("invoice 7");

        UI.getCurrent().navigate(EditorView.class);
        assertAt(history, new Editor());
    }

    @Test
    void anAssertionWaitsForAMutationAndForTheLoaderOfWhereItRedirects() {
        nav().submit(() -> {
            Thread.sleep(100);
            throw Redirect.to(new Saved());
        });
        assertAt(history, new Saved());
        assertThat(_get(SavedView.class).getText()).isEqualTo("loaded");
    }

    @Test
    void workThatATestHoldsIsGivenUpOn() {
        CountDownLatch held = new CountDownLatch(1);
        history.setPatience(Duration.ofMillis(20));
        nav().submit(() -> {
            held.await();
            throw Redirect.to(new Invoice(1));
        });
        assertAt(history, new Editor());
        assertThatThrownBy(history::awaitIdle)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("still running");

        held.countDown();
        history.setPatience(Duration.ofSeconds(20));
        history.awaitIdle();
        assertThat(_get(InvoiceView.class).getText()).isEqualTo("invoice 1");
    }
}
