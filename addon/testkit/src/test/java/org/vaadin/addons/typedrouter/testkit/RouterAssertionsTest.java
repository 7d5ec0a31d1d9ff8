package org.vaadin.addons.typedrouter.testkit;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.testkit.RouterAssertions.assertAt;
import static org.vaadin.addons.typedrouter.testkit.RouterAssertions.assertNoViolations;
import static org.vaadin.addons.typedrouter.testkit.RouterAssertions.assertSearch;
import static org.vaadin.addons.typedrouter.testkit.RouterAssertions.assertViolations;
import static org.vaadin.addons.typedrouter.testkit.RouterAssertions.follow;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import docs.Shop.Filter;
import docs.Shop.Photo;
import docs.Shop.Product;
import docs.Shop.Products;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.Navigator;

class RouterAssertionsTest {

    @BeforeEach
    void start() {
        MockVaadin.setup();
    }

    @AfterEach
    void stop() {
        MockVaadin.tearDown();
    }

    @Test
    void anotherDestinationFails() {
        MemoryHistory history = MemoryHistory.open("/products/42");

        assertAt(history, new Product(42));
        fails(
                () -> assertAt(history, new Product(7)),
                "Product[id=7], which is /products/7, but the URL is /products/42");
    }

    @Test
    void anotherSpellingOfTheDestinationPasses() {
        assertAt(MemoryHistory.open("/products/042"), new Product(42));
    }

    @Test
    void aRouteBelowTheDestinationFails() {
        MemoryHistory history = MemoryHistory.open("/products/42/reviews");

        fails(() -> assertAt(history, new Product(42)), "the URL is /products/42/reviews");
    }

    @Test
    void aNotFoundViewInTheDestinationsPlaceFails() {
        MemoryHistory history = MemoryHistory.open("/products/999");

        fails(() -> assertAt(history, new Product(999)), "NotFoundException");
    }

    @Test
    void aModalCountsAndNeitherItsBackgroundNorItsMask() {
        MemoryHistory history = MemoryHistory.open("/products");
        Navigator.of(link("Lamp")).navigate(new Photo(1), NavigateOptions.push().withMask(new Product(1)));

        assertAt(history, new Photo(1));
        fails(() -> assertAt(history, new Products()), "/photos/1");
        fails(() -> assertAt(history, new Product(1)), "/photos/1");
    }

    @Test
    void theSearchCountsOnlyIfTheDestinationHasOne() {
        MemoryHistory history = MemoryHistory.open("/products?page=2");

        assertAt(history, new Products());
        fails(() -> assertAt(history, new Products().with(new Filter("", 1))), "means Filter[text=, page=2]");
    }

    @Test
    void anotherSearchFailsAndForeignKeysDoNot() {
        MemoryHistory history = MemoryHistory.open("/products?utm_source=mail&q=lamp");

        assertSearch(history, new Filter("lamp", 1));
        fails(() -> assertSearch(history, new Filter("desk", 1)), "means Filter[text=lamp, page=1]");
    }

    @Test
    void anUnexpectedViolationFails() {
        MemoryHistory history = MemoryHistory.open("/products?page=0");

        fails(() -> assertNoViolations(history, Filter.class), "page=\"0\"");
        fails(() -> assertViolations(history, Filter.class, "q"), "violations of [q]");
    }

    @Test
    void aMissingViolationFails() {
        MemoryHistory history = MemoryHistory.open("/products?page=2");

        assertNoViolations(history, Filter.class);
        fails(() -> assertViolations(history, Filter.class, "page"), "but found []");
    }

    @Test
    void aLinkWithAnInvalidTargetCannotBeFollowed() {
        MemoryHistory history = MemoryHistory.open("/products?page=2");
        Link previous = link("Previous");

        follow(history, previous);
        assertThat(history.url()).isEqualTo("/products");
        fails(() -> follow(history, previous), "\"Previous\" is disabled or its target is invalid");
    }

    @Test
    void aLinkInAHiddenParentCannotBeFollowed() {
        MemoryHistory history = MemoryHistory.open("/products");
        Link lamp = link("Lamp");
        lamp.getParent().orElseThrow().setVisible(false);

        fails(() -> follow(history, lamp), "is hidden");
    }

    @Test
    void aLinkOfAViewThatWasLeftCannotBeFollowed() {
        MemoryHistory history = MemoryHistory.open("/products");
        Link lamp = link("Lamp");
        follow(history, lamp);

        fails(() -> follow(history, lamp), "is not attached");
    }

    @Test
    void aLinkBehindAModalCannotBeFollowed() {
        MemoryHistory history = MemoryHistory.open("/products");
        Link lamp = link("Lamp");
        history.follow("/photos/1");

        fails(() -> follow(history, lamp), "is behind a modal");
    }

    private static Link link(String text) {
        return _get(Link.class, spec -> spec.withText(text));
    }

    private static void fails(ThrowingCallable assertion, String message) {
        assertThatThrownBy(assertion).isInstanceOf(AssertionError.class).hasMessageContaining(message);
    }
}
