package docs;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.vaadin.addons.typedrouter.testkit.CodecAssertions.assertRoundTrips;
import static org.vaadin.addons.typedrouter.testkit.RouterAssertions.assertAt;
import static org.vaadin.addons.typedrouter.testkit.RouterAssertions.assertSearch;
import static org.vaadin.addons.typedrouter.testkit.RouterAssertions.assertViolations;
import static org.vaadin.addons.typedrouter.testkit.RouterAssertions.follow;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import docs.Shop.Filter;
import docs.Shop.Product;
import docs.Shop.Products;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.schema.FreeTextCodec;
import org.vaadin.addons.typedrouter.testkit.MemoryHistory;

class TestingPageTest {

    @BeforeEach
    void start() {
        MockVaadin.setup();
    }

    @AfterEach
    void stop() {
        MockVaadin.tearDown();
    }

    @Test
    void backReturnsToTheSamePage() {
        MemoryHistory history = MemoryHistory.open("/products?q=lamp");

        _click(_get(Button.class, spec -> spec.withText("Next")));
        assertSearch(history, new Filter("lamp", 2));

        follow(history, _get(Link.class, spec -> spec.withText("Lamp")));
        assertAt(history, new Product(42));

        history.back();
        assertAt(history, new Products().with(new Filter("lamp", 2)));
    }

    @Test
    void aBadPageIsReportedAlsoAfterAReload() {
        MemoryHistory history = MemoryHistory.open("/products?page=0");
        history.reload(() -> UI.getCurrent().getPage().reload());

        assertViolations(history, Filter.class, "page");
        assertEquals(List.of("/products?page=0"), history.entries());
    }

    @Test
    void aCodecRoundTrips() {
        assertRoundTrips(new FreeTextCodec(), "AC/DC", "100%", "..", "");
    }
}
