package lab;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.di.Instantiator;
import com.vaadin.flow.spring.annotation.RouteScope;
import java.io.Serializable;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

class RouteScopeTest extends LabTest {

    static class Draft implements DisposableBean, Serializable {
        @Override
        public void destroy() {
            Remote.EVENTS.add("destroyed draft");
        }
    }

    @Configuration
    static class Beans {
        @Bean
        @RouteScope
        Draft draft() {
            return new Draft();
        }
    }

    @Test
    void aBeanOutlivesAModalOverItsViewButNotItsViewBeingKept() {
        browser.open("/kept");
        server(ui -> Instantiator.get(ui).getOrCreate(Draft.class));
        follow("photos/1");
        browser.back();
        assertThat(events()).doesNotContain("destroyed draft");
        follow("list");
        assertThat(events()).contains("destroyed draft");
    }
}
