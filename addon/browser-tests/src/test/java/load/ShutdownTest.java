package load;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import browser.Http;
import java.util.Iterator;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A deploy stops an application in a JVM of its own. */
class ShutdownTest {

    @Test
    @Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void sigtermWaitsForMutationsBeforeTheDatabaseClosesAndLogsOneThatOutlastsThePeriod() throws Exception {
        Process app = Apps.fork(
                LoadApplication.class,
                entry -> true,
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--vaadin.productionMode=true",
                "--vaadin.eagerServerLoad=true",
                "--spring.lifecycle.timeout-per-shutdown-phase=4s");
        try {
            Iterator<String> lines = app.inputReader()
                    .lines()
                    .filter(line -> line.startsWith("event: ") || line.contains(" mutation"))
                    .iterator();
            String url = lines.next().replace("event: ", "");
            Http.get(url + "/saving");
            Http.get(url + "/hanging");

            // Unlike the process's own method, this leaves its streams open.
            app.toHandle().destroy();
            assertThat(lines.next()).contains("for 2 mutations to end");
            app.getOutputStream().write('x');
            app.getOutputStream().flush();
            assertThat(lines)
                    .toIterable()
                    .satisfiesExactly(
                            line -> assertThat(line).endsWith("saved x"),
                            line -> assertThat(line).contains("ERROR", "abandons a mutation of the route '/hanging'"),
                            line -> assertThat(line).endsWith("database closed"));
            assertThat(app.waitFor()).as("the exit code after SIGTERM").isEqualTo(143);
        } finally {
            app.destroyForcibly();
        }
    }
}
