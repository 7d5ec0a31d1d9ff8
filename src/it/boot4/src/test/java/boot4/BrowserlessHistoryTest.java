package boot4;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.browserless.SpringBrowserlessTest;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.signals.local.ValueSignal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.util.ReflectionTestUtils;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.testkit.MemoryHistory;

@ContextConfiguration(classes = BrowserlessHistoryTest.Routes.class)
class BrowserlessHistoryTest extends SpringBrowserlessTest {

    static class Routes implements TypedRoutes {
        @Override
        public RouteTree routes() {
            return SignalsApp.tree();
        }
    }

    @Override
    protected Set<String> scanPackages() {
        return Set.of("boot4");
    }

    @Test
    void memoryHistoryGoesBackAndForward() {
        MemoryHistory history = MemoryHistory.open("/results?page=2");
        test(find(NativeButton.class).withText("Next").single()).click();
        history.follow("/orders/5");
        assertThat(history.entries()).containsExactly("/results?page=2", "/results?page=3", "/orders/5");
        assertThat(getCurrentView()).isInstanceOf(SignalsApp.OrderView.class);

        history.go(-2);
        assertThat(findInView(Span.class).single().getText()).isEqualTo("Page 2");

        history.forward();
        assertThat(findInView(Span.class).single().getText()).isEqualTo("Page 3");
    }

    @Test
    @SuppressWarnings("unchecked")
    void aSignalThatIsSetToWhatTheUrlRefusesIsSetBack() {
        MemoryHistory history = MemoryHistory.open("/results?page=2");
        List<Throwable> errors = new ArrayList<>();
        VaadinSession.getCurrent().setErrorHandler(event -> errors.add(event.getThrowable()));
        ValueSignal<Integer> page = (ValueSignal<Integer>) ReflectionTestUtils.getField(getCurrentView(), "page");

        page.set(0);

        assertThat(history.entries()).containsExactly("/results?page=2");
        assertThat(page.peek()).isEqualTo(2);
        assertThat(errors).singleElement().isInstanceOf(InvalidSearchException.class);
    }
}
