package guarded;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import org.junit.jupiter.api.Test;

class ByAnnotationTest extends EveryWayInTest {

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(GuardedApplication.class);
    }

    @Test
    void aNamedOutletShowsOnlyToItsRole() {
        logIn("clerk");
        browser.open("/aside");
        assertThat(exists("#link")).isTrue();
        assertThat(GuardedRoutes.RAN).isEmpty();
        logIn("admin");
        browser.open("/aside");
        assertThat(GuardedRoutes.RAN).containsExactly("panel");
    }
}
