package shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.vaadin.addons.typedrouter.demo.catalog.CatalogView;

@Tag("one-stack")
class PhotoTest extends ShopTest {

    @Test
    void theCatalogKeepsItsInstanceAndScrollHoweverThePhotoIsClosed() {
        browser.open("/products?q=lamp&page=2");
        int scroll = scrollGrid();
        WebElement grid = find("#grid");
        String photo = "/" + find("#first-photo").getDomAttribute("href");
        List<Runnable> ways = List.of(
                () -> new Actions(driver).sendKeys(Keys.ESCAPE).perform(), () -> click("#close"), browser::back);

        for (Runnable close : ways) {
            click("#first-photo");
            assertPage(photo, "catalog", "photo");
            assertThat(text("#page")).isEqualTo("2");

            close.run();
            assertClosedTo("/products?q=lamp&page=2", "catalog");
            assertThat(find("#grid")).isEqualTo(grid);
            assertThat(gridScroll()).isEqualTo(scroll);
        }
        assertThat(spy.built).containsOnlyOnce(CatalogView.class);
    }

    @Test
    void aReloadRestoresTheSameBackground() {
        browser.open("/products?q=lamp&page=2");
        click("#first-photo");
        String photo = browser.url();

        browser.reload();

        assertPage(photo, "catalog", "photo");
        assertThat(value("#search")).isEqualTo("lamp");
        click("#close");
        assertClosedTo("/products?q=lamp&page=2", "catalog");
    }

    @Test
    void aNewTabShowsThePhotoOverTheDefaultCatalog() {
        browser.open("/products?q=lamp&page=2");
        String photo = "/" + find("#first-photo").getDomAttribute("href");
        String opener = driver.getWindowHandle();

        new Actions(driver)
                .keyDown(COMMAND_KEY)
                .click(find("#first-photo"))
                .keyUp(COMMAND_KEY)
                .perform();
        await(() -> driver.getWindowHandles().size() == 2);
        assertPage("/products?q=lamp&page=2", "catalog");
        driver.getWindowHandles().stream().filter(tab -> !tab.equals(opener)).forEach(driver.switchTo()::window);
        browser.waitForUrl(photo);

        assertPage(photo, "catalog", "photo");
        assertThat(value("#search")).isEmpty();
        click("#close");
        assertClosedTo("/products", "catalog");
    }

    @Test
    void closingAfterSeveralPhotosReturnsToThePageThatOpenedTheFirst() {
        browser.open("/");
        click("#try-modal");
        click("#next-photo");
        assertPage("/photos/43", "home", "photo");
        assertThat(text("#photo-name")).isEqualTo(nameOf(43));

        click("#close");
        assertClosedTo("/", "home");
    }

    @Test
    void aMaskedPhotoKeepsTheProductsAddress() {
        browser.open("/products/42");
        click("#masked-photo");
        assertPage("/products/42", "product", "overview", "photo");

        browser.back();
        assertClosedTo("/products/42", "product", "overview");
    }

    private void assertClosedTo(String url, String... views) {
        browser.waitForUrl(url);
        await(() -> !views().contains("photo") && !exists("vaadin-dialog-overlay"));
        assertPage(url, views);
    }
}
