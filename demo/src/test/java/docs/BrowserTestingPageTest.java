package docs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.vaadin.addons.typedrouter.demo.Pages.Product;
import org.vaadin.addons.typedrouter.demo.ShopRoutes;
import org.vaadin.addons.typedrouter.route.RouteUrls;
import org.vaadin.addons.typedrouter.testkit.RouterBrowser;
import shop.ShopTest;

class BrowserTestingPageTest extends ShopTest {

    @Test
    void aTestDrivesTheBrowserWithDestinations() {
        String baseUrl = baseUrl();
        RouteUrls urls = RouteUrls.of(new ShopRoutes().routes());
        RouterBrowser browser = new RouterBrowser(driver, baseUrl, urls);

        browser.open(new Product(42));
        driver.findElement(By.id("to-reviews")).click();
        browser.waitForUrl("/products/42/reviews");

        browser.back();
        assertEquals("/products/42", browser.url());
    }
}
