package lab;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What all other browser tests rely on, in each browser. */
@Tag("every-browser")
class HarnessTest extends LabTest {

    @ParameterizedTest
    @ValueSource(
            strings = {"console.error('planted')", "throw new Error('planted')", "Promise.reject(new Error('planted'))"
            })
    void anErrorInThePageFailsATest(String script) {
        browser.open("/");
        js("document.head.appendChild(document.createElement('script')).text = arguments[0]", script);
        await(() -> {
            try {
                checkConsole();
                return false;
            } catch (AssertionError failure) {
                return failure.getMessage().contains("planted");
            }
        });
    }

    @Test
    void theNextTestFindsNothingInTheSessionsStorage() {
        browser.open("/list");
        js("sessionStorage.early = 1; addEventListener('pagehide', () => (sessionStorage.late = 1))");
        resetTab();
        browser.open("/plain");
        assertThat(js("return [sessionStorage.early, sessionStorage.late].join()"))
                .isEqualTo(",");
    }

    @Test
    void thePageIsInEnglishWhateverTheMachineSpeaks() {
        browser.open("/");
        assertThat(Remote.ui.getLocale().getLanguage()).isEqualTo("en");
        assertThat((String) js("return navigator.language")).startsWith("en");
    }
}
