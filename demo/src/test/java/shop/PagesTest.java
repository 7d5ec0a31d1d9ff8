package shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.openqa.selenium.By;

class PagesTest extends ShopTest {

    @BeforeEach
    void expectMissingPages() {
        Stream.of("/products/999999", "/products/lamp", "/nope").forEach(this::allowNotFound);
    }

    /** The URL, the views inside the shell, and elements that must be there. */
    private static final String PAGES = """
            /                    | home                   | #favourites
            /products            | catalog                | #search #in-stock #next-page #page #grid #first-product #first-photo #note
            /products/42         | product overview       | #product-name #to-overview #to-reviews #to-edit #up
            /products/42/reviews | product reviews rating | #up [data-outlet=aside]>[data-view=rating]
            /products/42/edit    | product edit           | #name #save #up
            /products/42/broken  | product error          | #retry #up
            /products/999999     | not-found              | a
            /products/lamp       | not-found              | a
            /nope                | not-found              | a
            /photos/42           | catalog photo          | #close
            /tags/oak            | tag                    | #tag-name #details #new-tag #open-tag
            /tags/oak/details    | tag tag-details        | #tag-name
            /@ann                | profile                | #user
            /files/a/b.txt       | files                  | #file-path
            /reports/sales       | sales                  | h1
            /slow/1/a/b          | slow slow-a slow-b     | #slow-next #slow-preload
            /login               | login                  | vaadin-login-form
            /playground          | playground             | #state #violations #fragment #add-three
            """;

    @Tag("one-stack")
    @TestFactory
    Stream<DynamicTest> aDeepLinkShowsItsViewsInsideTheShell() {
        return PAGES.lines()
                .map(row -> row.split(" +\\| "))
                .map(cells -> DynamicTest.dynamicTest(cells[0], () -> {
                    browser.open(cells[0]);

                    assertPage(cells[0], cells[1].split(" "));
                    assertThat((cells[2] + " #nav-products #nav-playground").split(" "))
                            .allMatch(this::exists);
                }));
    }

    @Tag("one-stack")
    @TestFactory
    Stream<DynamicTest> eachPageIsCleanUnderAxe() {
        return Stream.concat(
                        PAGES.lines().map(row -> row.split(" ", 2)[0]),
                        Stream.of("/guide/1", "/inventory", "/reports/stock", "/products/42/restock"))
                .map(url -> DynamicTest.dynamicTest(url, () -> {
                    browser.open(url);

                    assertThat(accessibilityFaults("html"))
                            .filteredOn(fault -> !isVaadinsOwn(fault.toString()))
                            .isEmpty();
                }));
    }

    @Test
    void theLinkOfThePageThatShowsIsMarked() {
        browser.open("/products/42/reviews");
        assertThat(current()).containsExactly("nav-products", "to-reviews");

        click("#to-overview");
        assertThat(current()).containsExactly("nav-products", "to-overview");

        click("#nav-playground");
        assertPage("/playground", "playground");
        assertThat(current()).containsExactly("nav-playground");
    }

    @Test
    void movedUrlsLeadOnAndLeaveNoEntry() {
        browser.open("/items/7?ref=mail");
        assertPage("/products/7?ref=mail", "product", "overview");

        click(".brand");
        click("#try-redirect");
        assertPage("/products/7", "product", "overview");
        browser.back();
        assertPage("/", "home");
    }

    @Test
    void theCurrencyFollowsEveryLink() {
        browser.open("/?currency=usd");
        click("#try-outlets");
        click("#up");

        assertPage("/products/42?currency=usd", "product", "overview");
        assertThat(text("#price")).startsWith("$");
    }

    @Test
    void theGuideSlidesTheWayTheUserGoes() {
        browser.open("/guide");
        recordAnimations();

        click("#next-step");
        assertPage("/guide/2", "guide", "guide-step");
        assertThat(animations()).contains("forward slide-in ::view-transition-new(guide-step)");

        browser.back();
        assertThat(text("[data-view=guide-step] p")).isEqualTo("Step 1 of 3");
        assertThat(animations()).contains("back slide-in ::view-transition-new(guide-step)");
    }

    @Test
    void aCardsPictureMovesToTheProductsPage() {
        browser.open("/");
        recordAnimations();
        long id = catalog.bestMadeOf("Oak").get(0).id();

        click("#favourites a");

        assertPage("/products/" + id, "product", "overview");
        // The browser animates a group only if its name is on both pages.
        assertThat(animations())
                .anyMatch(animation -> animation.endsWith("::view-transition-group(product-" + id + ")"));
    }

    private List<String> current() {
        return driver.findElements(By.cssSelector("a[id][aria-current=page]")).stream()
                .map(link -> link.getDomAttribute("id"))
                .toList();
    }

    private void recordAnimations() {
        js("""
                window.animations = [];
                const start = document.startViewTransition;
                document.startViewTransition = (change) => {
                  const transition = start.call(document, change);
                  transition.ready.then(() => document.getAnimations().forEach((each) => animations.push(
                    [document.documentElement.dataset.routeTransition, each.animationName, each.effect.pseudoElement].join(' '))));
                  return transition;
                };
                """);
    }

    private List<String> animations() {
        return ((List<?>) js("return animations.splice(0)"))
                .stream().map(String::valueOf).toList();
    }
}
