package shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.openqa.selenium.By;
import org.vaadin.addons.typedrouter.demo.data.Contact;
import org.vaadin.addons.typedrouter.demo.data.Contacts;
import org.vaadin.addons.typedrouter.demo.data.SampleData;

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
            /products/55/restock | product restock        | #order #up
            /customers           | customers              | #search #grid #add
            /customers/7         | customers customer     | #name #email #save #cancel #previous #next
            /inventory           | inventory              | #search #grid #select-all #selected-count #views
            /dashboard           | dashboard              | #revenue
            /desk/1              | desk                   | #workspace #draft #open-next
            /assistant           | step-1                 | #step-next #step-back
            /help#/topics/1      | help topic             | #topic #topic-next
            /reports/stock       | stock                  | #refresh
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

    /** Lists the page's words, but for code, sample data, and a button of Vaadin's login form that has no way to be translated. */
    private static final String WORDS = """
            const words = [document.title];
            for (const element of document.querySelectorAll('[data-view] *, [data-view]')) {
              if (element.checkVisibility() && !element.closest('pre, code, .code, style, #language, #file-path, vaadin-avatar, vaadin-password-field-button, vaadin-grid-cell-content')) {
                words.push(element.placeholder, element.ariaLabel, ...[...element.childNodes].map((node) => node.nodeType === 3 && node.data));
              }
            }
            return words.filter((each) => /[a-z]{2}/i.test(each || '')).map((each) => each.trim());
            """;

    /** What is the same in both languages: names, sample data and the keys of a URL. */
    private static final Pattern NO_LANGUAGE =
            Pattern.compile("Hearth|Typed Router for Vaadin|EUR|oak|@?ann|inStock|.*@example.com|\\w+ ("
                    + String.join("|", SampleData.MATERIALS) + ") \\w+|Zz .*");

    /** One visit for all that every page must have, as a page load takes most of a test's time. */
    @Tag("one-stack")
    @TestFactory
    Stream<DynamicTest> eachPageOpensByItsUrlIsCleanUnderAxeHasAGuideSpeaksFinnishAndFitsAPhone() {
        return PAGES.lines()
                .map(row -> row.split(" +\\| "))
                .map(cells -> DynamicTest.dynamicTest(cells[0], () -> {
                    devTools("Emulation.clearDeviceMetricsOverride", Map.of());
                    browser.open(cells[0]);
                    assertPage(cells[0], cells[1].split(" "));
                    assertThat((cells[2] + " #nav-products #nav-playground .guide .show-source").split(" "))
                            .allMatch(this::exists);
                    assertThat(accessibilityFaults("html"))
                            .filteredOn(fault -> !isVaadinsOwn(fault.toString()))
                            .isEmpty();
                    if (!cells[0].startsWith("/photos")) {
                        assertSpeaksFinnish();
                    }
                    onAPhone(320);
                    await(() ->
                            js("return [...document.querySelectorAll('header, main, .pager, .card')].every((each) => each.scrollWidth <= each.clientWidth + 1) && document.querySelector('header').offsetHeight < 100")
                                    .equals(true));
                }));
    }

    private void assertSpeaksFinnish() {
        List<String> english = words();
        click("#language");
        List<String> finnish = words();
        assertThat(english).hasSizeGreaterThan(10);
        assertThat(Stream.concat(english.stream(), finnish.stream())).noneMatch(word -> word.startsWith("!"));
        Contact open = bean(Contacts.class).findById(7L).orElseThrow();
        assertThat(finnish)
                .filteredOn(word ->
                        english.contains(word) && !NO_LANGUAGE.matcher(word).matches())
                .isSubsetOf(open.getName(), open.getCompany().getName());
    }

    private List<String> words() {
        return ((List<?>) js(WORDS)).stream().map(String::valueOf).toList();
    }

    @Test
    @Tag("one-stack")
    void theHomePageSaysWhatThisIsOnTheFirstScreenOfAPhone() {
        onAPhone(320);
        browser.open("/");
        assertThat(text("h1")).isEqualTo("Typed Router for Vaadin");
        assertThat(
                        js(
                                "return [...document.querySelectorAll('.tip')].filter((tip) => tip.getBoundingClientRect().bottom <= 568).map((tip) => tip.id)"))
                .isEqualTo(List.of("try-filter", "try-master-detail", "try-lists", "try-forms"));
    }

    @Test
    @Tag("one-stack")
    void theDarkThemeFollowsTheSystemAndAPageShowsItsSource() throws IOException {
        devTools(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
        browser.open("/customers/7");
        assertThat(find("html").getDomAttribute("theme")).isEqualTo("dark");
        assertAccessible();
        click(".show-source");
        assertThat(text("#source pre")).startsWith("/**").contains("public class CustomersView", "new UrlGrid<>(");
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

        browser.open("/guide/2");
        assertPage("/", "home");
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
