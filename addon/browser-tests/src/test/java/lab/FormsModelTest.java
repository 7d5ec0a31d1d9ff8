package lab;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * A user who types and clicks without waiting, on a slow network, while loads and saves are slow or fail, another user saves and the server pushes refreshes.
 * There is no telling where a burst leads, but once it has settled all must agree, and no text may be lost. For a long run:
 * {@code -Dforms.bursts=300 -Dforms.seed=7}.
 */
class FormsModelTest extends FormTest {

    private static final int BURSTS = Integer.getInteger("forms.bursts", 4);

    /** Chromium keeps 50 entries. */
    private static final int BURSTS_IN_A_DOCUMENT = 6;

    private static final List<String> STEPS = List.of(
            "type type type type search row row row link close back back forward save save keep stay leave".split(" "));

    /** Notes each text with the record of the form that it went into, and whether the user has discarded it since. */
    private static final String USER = CELL + """
            const first = navigation.currentEntry.index;
            const one = (css) => document.querySelector(css);
            const record = () => one('[data-record]')?.dataset.record;
            const insert = (input, text) => {
              input.focus();
              input.setSelectionRange(input.value.length, input.value.length);
              const allowed = input.dispatchEvent(new InputEvent('beforeinput', { bubbles: true, cancelable: true }));
              return allowed && document.activeElement === input && document.execCommand('insertText', false, text);
            };
            const move = (allowed, go) => allowed && Promise.allSettled(Object.values(go()));
            window.typed = [];
            window.question = () => [...document.querySelectorAll('#leave')].find((button) => !button.closest('[closing]'));
            const steps = {
              type: () => {
                const text = `<${typed.length}>`;
                if (record() && insert(one('#text input'), text)) typed.push({ text, record: record(), discarded: false });
              },
              search: () => insert(one('#search input'), 'x'),
              row: (id) => (one('#grid') ? cell(id) : one(`[data-tab='/cases/${id}'] a`) ?? one(`#to-${id}`))?.click(),
              link: (id) => one(`#to-${id}`).click(),
              close: (id) => one(`[data-close-tab='/cases/${id}']`)?.click(),
              save: () => one('#save')?.click(),
              keep: () => one('#keep-mine')?.click(),
              back: () => move(navigation.currentEntry.index > first, () => navigation.back()),
              forward: () => move(navigation.canGoForward, () => navigation.forward()),
            };
            const answers = {
              ...{ back: steps.back, forward: steps.forward },
              stay: (dialog) => dialog.querySelector('#stay').click(),
              leave: (dialog) => {
                const about = dialog.textContent.match(/Case (\\d)/)?.[1] ?? record();
                for (const each of typed) each.discarded ||= each.record === about;
                question().click();
              },
            };
            window.act = async (burst) => {
              for (const [step, id, pause] of burst) {
                const dialog = question()?.closest('vaadin-dialog-overlay, vaadin-dialog');
                await (dialog ? answers[step]?.(dialog) : steps[step]?.(id));
                await new Promise((next) => setTimeout(next, pause));
              }
            };
            """;

    @Override
    protected String[] arguments() {
        return PUSH_AND_CONTEXT_PATH;
    }

    @ParameterizedTest
    @ValueSource(strings = {"/files", "/late-files", "/cases"})
    void allAgreesAndNoTextIsLost(String screen) {
        Random random = new Random(Long.getLong("forms.seed", 1) + screen.hashCode());
        List<Object> story = new ArrayList<>();
        for (int burst = 0; burst < BURSTS; burst++) {
            if (burst % BURSTS_IN_A_DOCUMENT == 0) {
                resetTab();
                resetRecords();
                story.clear();
                browser.open(screen + "/1");
                js(USER);
            }
            int latency = random.nextInt(501);
            List<List<Object>> steps = Stream.generate(() -> List.<Object>of(
                            STEPS.get(random.nextInt(STEPS.size())),
                            1 + random.nextInt(FormRoutes.RECORDS),
                            random.nextInt(250)))
                    .limit(8)
                    .toList();
            story.add(List.of("burst " + burst, latency + " ms", steps));
            latency(Duration.ofMillis(latency));
            FormRoutes.database = unreliable(new Random(random.nextLong()));
            long stamped = 1L + random.nextInt(FormRoutes.RECORDS);
            FormRoutes.saveAsAnotherUser(stamped, "burst " + burst);
            Map<Long, String> stamps = Map.copyOf(FormRoutes.STAMPS);
            CompletableFuture<Void> pushed = refreshAfter(random.nextInt(1000));
            js("return act(arguments[0])", steps);
            pushed.join();
            settle(random);
            check(screen, story.toString());
            assertThat(FormRoutes.STAMPS)
                    .as("the other user's changes after %s", story)
                    .containsAllEntriesOf(stamps);
            checkDrafts(screen, story.toString());
            // A save that fails while its form does not show goes to the error handler.
            Remote.ERRORS.removeIf(error -> !screen.equals("/files") && isOfASave(error));
        }
    }

    private static boolean isOfASave(Throwable error) {
        return error instanceof ConcurrentModificationException
                || Stream.of(error.getStackTrace())
                        .limit(2)
                        .anyMatch(frame -> frame.getMethodName().equals("save"));
    }

    private static Runnable unreliable(Random random) {
        return () -> {
            int luck = random.nextInt(6);
            if (luck == 0) {
                throw new IllegalStateException("down on purpose");
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(luck == 1 ? random.nextInt(600) : 0));
        };
    }

    private static CompletableFuture<Void> refreshAfter(int millis) {
        UI ui = Remote.ui;
        return CompletableFuture.runAsync(
                () -> ui.accessSynchronously(
                        () -> Navigator.of(ui.getCurrentView()).revalidate()),
                CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS));
    }

    private void settle(Random random) {
        // An event makes the lazy field send its text, and its answer comes after the push.
        server(ui -> {});
        while (js("return question()") != null) {
            js("return act([[arguments[0], 0, 0]])", random.nextBoolean() ? "stay" : "leave");
            server(ui -> {});
        }
    }

    private void check(String screen, String story) {
        AppUrl url = AppUrl.parse(browser.url());
        String id = url.path().substring(screen.length()).replace("/", "");
        String at = "at " + url + " after " + story;
        assertThat(List.of(value("#search input"), text("#record")))
                .as("the field and the record %s", at)
                .containsOnly(url.search().get("q").orElse(""));
        if (!views().contains("error")) {
            assertThat(openRecord()).as("the editor %s", at).isEqualTo(id.isEmpty() ? null : id);
        }
        if (exists("#grid")) {
            assertThat(markedRows()).as("the row %s", at).isEqualTo(id.isEmpty() ? List.of() : List.of("Row " + id));
        } else if (openRecord() != null) {
            assertThat(
                            js(
                                    "return [...document.querySelectorAll('[data-tab][selected]')].map((tab) => tab.dataset.tab)"))
                    .as("the tab %s", at)
                    .isEqualTo(List.of(url.path()));
        }
        if (openRecord() != null) {
            assertThat(value("#text input"))
                    .as("the form's two sides %s", at)
                    .isEqualTo(editorsText(Long.parseLong(id)));
        }
        ((List<?>) js("return typed")).forEach(text -> checkText((Map<?, ?>) text, at));
    }

    private void checkText(Map<?, ?> typed, String at) {
        String text = (String) typed.get("text");
        for (long id = 1; id <= FormRoutes.RECORDS; id++) {
            boolean isOpen = String.valueOf(id).equals(openRecord()) || exists("[data-tab='/cases/" + id + "']");
            String known = FormRoutes.savedTo(id) + (isOpen ? editorsText(id) : "");
            if (!typed.get("record").equals(String.valueOf(id))) {
                assertThat(known).as("record %d %s", id, at).doesNotContain(text);
            } else if (typed.get("discarded").equals(false)) {
                assertThat(known).as("record %d %s", id, at).contains(text);
            }
        }
    }

    /** The open form's unsaved text is in a draft, and no text that has been discarded is. */
    private void checkDrafts(String screen, String story) {
        String drafts = (String) js("return sessionStorage['typed-router-drafts'] ?? ''");
        for (Object each : (List<?>) js("return typed")) {
            Map<?, ?> typed = (Map<?, ?>) each;
            String text = (String) typed.get("text");
            long id = Long.parseLong((String) typed.get("record"));
            boolean saved = FormRoutes.savedTo(id).toString().contains(text);
            boolean isOpen = String.valueOf(id).equals(openRecord()) || exists("[data-tab='/cases/" + id + "']");
            boolean isInForm = isOpen && editorsText(id).contains(text);
            // A form can stay after "discard and leave", if the way leads back to it. Its draft is then gone until the
            // user types again.
            if (!saved && !(isInForm && typed.get("discarded").equals(true))) {
                assertThat(drafts.contains(text))
                        .as("%s is in the drafts %s after %s", text, drafts, story)
                        .isEqualTo(!screen.equals("/files") && isInForm);
            }
        }
    }

    private static String editorsText(long id) {
        String[] text = {""};
        FormRoutes.Fields editor = FormRoutes.EDITORS.get(id);
        Remote.ui.accessSynchronously(() -> text[0] = editor == null ? "" : editor.field.getValue());
        return text[0];
    }
}
