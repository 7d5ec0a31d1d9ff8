package org.vaadin.addons.typedrouter.flow;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.mvysny.fakeservlet.FakeContext;
import com.vaadin.flow.component.html.Div;
import jakarta.servlet.ServletContext;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.route.TypedRoute;
import org.vaadin.addons.typedrouter.schema.DeclarationException;

class AnnotatedViewsTest {

    @TypedRoute("one")
    @TypedRoute("two")
    public static class Forgotten extends Div {}

    @Test
    void aViewThatTheContainerFindsNeedsAGeneratedRoute() {
        ServletContext context = new FakeContext();

        assertThatThrownBy(() -> new AnnotatedViews().onStartup(Set.of(Forgotten.class), context))
                .isInstanceOf(DeclarationException.class)
                .hasMessageContainingAll("Forgotten has @TypedRoute", "typed-router-processor");
    }
}
