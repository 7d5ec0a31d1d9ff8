package cluster;

import static org.assertj.core.api.Assertions.assertThat;

import browser.BrowserTest;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.testkit.RouterBrowser;

/** Two processes share nothing. Cookies ignore the port, so the second gets the first one's session id, as behind a balancer. */
class FailoverIT extends BrowserTest {
    private static Node first;
    private static Node second;

    @BeforeAll
    static void startNodes() throws IOException {
        first = new Node("first-node");
        second = new Node("second-node");
    }

    @AfterAll
    static void stopNodes() {
        Stream.of(first, second).filter(Objects::nonNull).forEach(Node::close);
    }

    @Override
    protected String baseUrl() {
        return first.baseUrl();
    }

    @Test
    void whenANodeDiesItsUrlsGiveTheSamePagesOnAnother() {
        RouterBrowser onSecond = new RouterBrowser(driver, second.baseUrl());
        browser.open("/products/42");
        click("#to-reviews");
        String productUrl = browser.url();
        List<String> productViews = views();
        String productName = text("#product-name");
        assertThat(productViews).containsExactly("shell", "product", "reviews", "rating");

        click("#nav-products");
        String unfiltered = text("#summary");
        type("#search", "oak");
        browser.waitForUrl("/products?q=oak");
        click("#in-stock");
        click("#next-page");
        String catalogUrl = browser.url();
        List<Object> catalog = catalog();
        assertThat(catalog).startsWith("oak", true, "2").doesNotContain(unfiltered);

        first.kill();

        browser = onSecond;
        browser.open(catalogUrl);
        assertThat(browser.url()).isEqualTo(catalogUrl);
        assertThat(catalog()).isEqualTo(catalog);
        click("#next-page");
        assertThat(catalog()).startsWith("oak", true, "3");

        browser.open(productUrl);
        assertThat(views()).isEqualTo(productViews);
        assertThat(text("#product-name")).isNotBlank().isEqualTo(productName);
    }

    private List<Object> catalog() {
        return List.of(
                value("#search"),
                js("return arguments[0].checked", find("#in-stock")),
                text("#page"),
                text("#summary"),
                text("#first-product"),
                views());
    }
}
