package lab;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.WebElement;

/** A test of {@link FormRoutes}. */
abstract class FormTest extends LabTest {

    /** Defines {@code cell} for a script: the content of the grid's row for a record. */
    static final String CELL =
            "const cell = (id) => [...document.querySelectorAll('#grid vaadin-grid-cell-content')].find((each) => each.textContent === `Row ${id}`);";

    @BeforeEach
    final void resetRecords() {
        FormRoutes.reset();
    }

    final WebElement row(int id) {
        await(() -> js(CELL + "return cell(arguments[0])", id) != null);
        return (WebElement) js(CELL + "return cell(arguments[0])", id);
    }

    final List<String> markedRows() {
        Object rows = js("""
                return [...document.querySelector('#grid').$.items.querySelectorAll('tr[selected]:not([hidden])')]
                  .map((row) => [...row.querySelectorAll('slot')].pop().assignedElements()[0].textContent)
                """);
        return ((List<?>) rows).stream().map(String::valueOf).sorted().toList();
    }

    /** Returns the record of the editor that shows, or null. */
    final Object openRecord() {
        return js("return document.querySelector('[data-record]')?.dataset.record");
    }

    /** Has the user do the second thing while the request for the first is on its way. */
    final void cross(Runnable first, Runnable second) {
        holdRequests();
        first.run();
        awaitHeldRequest();
        second.run();
        releaseRequests();
        browser.waitUntilIdle();
    }
}
