package guarded;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way to a protected route, with real Spring Security. The admin shows that each way does lead in. */
abstract class EveryWayInTest extends GuardedTest {

    private static final List<String> WAYS =
            List.of("#link", "#navigate", "#ui-navigate", "#redirect", "#lazy", "#respelled");

    private static void assertGotIn(String user, String way) {
        if (user.equals("admin")) {
            assertThat(GuardedRoutes.RAN).as(way).contains("layout", "view");
        } else {
            assertThat(GuardedRoutes.RAN).as(way).isEmpty();
        }
        GuardedRoutes.RAN.clear();
    }

    @ParameterizedTest
    @ValueSource(strings = {"clerk", "admin"})
    void onlyTheRoleGetsInByAnyWay(String user) {
        logIn(user);
        browser.open("/");
        for (String way : WAYS) {
            click(way);
            assertThat(browser.url()).as(way).contains("dmin/");
            assertGotIn(user, way);
            browser.back();
            browser.forward();
            assertGotIn(user, "history after " + way);
            browser.back();
        }
        // A URL rule refuses the document itself, so there may be no Flow client to wait for.
        allowConsoleError("403");
        driver.get(baseUrl() + "/admin/users");
        if (exists("#outlet")) {
            browser.waitUntilIdle();
        }
        assertGotIn(user, "load");
    }
}
