package starter.clash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import browser.Apps;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.schema.DeclarationException;

@ExtendWith(OutputCaptureExtension.class)
class BadDeclarationTest {

    @Route("orders")
    public static class StockView extends Div {}

    public static class TypedView extends Div {}

    /** Only Flow's registry knows of the clash, so it comes to light while the servlet starts. */
    @EnableAutoConfiguration(excludeName = "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration")
    static class App implements TypedRoutes {
        @Override
        public RouteTree routes() {
            return RouteTree.of(route("orders", TypedView.class));
        }
    }

    @Test
    void aMistakeThatTheServletFindsStopsTheAppAndIsExplained(CapturedOutput output) {
        assertThatThrownBy(() -> Apps.context(App.class)).hasStackTraceContaining(DeclarationException.class.getName());

        assertThat(output.getAll()).containsSubsequence("APPLICATION FAILED TO START", "declared wrongly", "StockView");
    }
}
