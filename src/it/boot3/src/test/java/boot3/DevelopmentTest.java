package boot3;

import static org.assertj.core.api.Assertions.assertThat;

import browser.BrowserTest;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;

@Tag("development")
@ExtendWith(OutputCaptureExtension.class)
class DevelopmentTest extends BrowserTest {

    private static ConfigurableApplicationContext app;

    @BeforeAll
    static void start() {
        app = SpringApplication.run(
                App.class,
                "--server.port=0",
                "--server.shutdown=immediate",
                "--spring.main.banner-mode=off",
                "--logging.level.root=WARN",
                "--vaadin.project.basedir=" + Path.of("").toAbsolutePath());
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @Override
    protected String baseUrl() {
        return "http://127.0.0.1:" + app.getEnvironment().getProperty("local.server.port") + "/shop/ui";
    }

    @BeforeEach
    void allowForTheFirstStart() {
        browser = browser.withTimeout(Duration.ofSeconds(60));
    }

    @Test
    void theInspectorShowsTheMatchAndTheViolations() throws IOException {
        browser.open("/?page=0");
        js("arguments[0].click()", find("#typed-router-inspector"));

        assertThat(text("aside")).contains("ListView", "products/:id", "pages begin at 1");
        assertThat(js(
                        "const {left, right} = arguments[0].getBoundingClientRect(); return left >= 0 && right > innerWidth - 50",
                        find("aside")))
                .as("in the page's corner, though it was added to a drawer")
                .isEqualTo(true);
        assertThat(accessibilityFaults("#typed-router-inspector, aside")).isEmpty();
    }

    @Test
    void aPathThatServersRefuseIsWarnedOfOnce(CapturedOutput output) {
        browser.open("/labels/jazz");
        browser.reload();

        assertThat(output.getAll()).containsOnlyOnce("FreeTextCodec").containsPattern("/labels/(AC%2FDC|Either%2FOr)");
    }
}
