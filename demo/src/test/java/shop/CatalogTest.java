package shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.springframework.data.domain.Sort;
import org.vaadin.addons.typedrouter.demo.data.Criteria;
import org.vaadin.addons.typedrouter.demo.data.Item;

@Tag("one-stack")
class CatalogTest extends ShopTest {

    @Test
    void backForwardAndReloadRestoreFieldGridAndUrl() {
        browser.open("/products");
        assertShowing("/products", "", false, 1);
        type("#search", "lamp");
        browser.waitForUrl("/products?q=lamp");
        click("#next-page");
        assertShowing("/products?q=lamp&page=2", "lamp", false, 2);
        click("#in-stock");
        assertShowing("/products?q=lamp&inStock=true", "lamp", true, 1);
        click("#nav-products");
        assertShowing("/products", "", false, 1);

        browser.back();
        assertShowing("/products?q=lamp&inStock=true", "lamp", true, 1);
        browser.back();
        assertShowing("/products?q=lamp&page=2", "lamp", false, 2);
        browser.reload();
        assertShowing("/products?q=lamp&page=2", "lamp", false, 2);
        browser.forward();
        assertShowing("/products?q=lamp&inStock=true", "lamp", true, 1);
    }

    @Test
    void aBadPageFallsBackAndIsNamedWhileTheOrderStands() {
        browser.open("/products?page=0&sort=price");

        assertThat(text("#page")).isEqualTo("1");
        assertThat(find("#violations > *").getDomAttribute("data-key")).isEqualTo("page");
        assertRows(catalog.find(new Criteria("", false, Set.of()), Sort.by("price", "id"), 0, 5));
    }

    @Test
    void aWildcardInTheSearchIsOnlyText() {
        browser.open("/products?q=%25");

        assertThat(text("#summary")).isEqualTo("0 found");
        assertThat(find("#next-page").getDomAttribute("disabled")).isNotNull();
        assertThat(driver.findElements(By.id("first-product"))).noneMatch(WebElement::isDisplayed);
    }

    @Test
    void theKeptCatalogReturnsWithItsNoteAndItsScroll() {
        browser.open("/products?page=3");
        type("#note", "order more oak");
        int scroll = scrollGrid();
        List<String> rows = gridNames();
        String first = text("#first-product");

        click("#first-product");
        assertThat(text("#product-name")).isEqualTo(first);
        browser.back();

        assertPage("/products?page=3", "catalog");
        assertThat(value("#note")).isEqualTo("order more oak");
        await(() -> gridScroll() == scroll);
        await(() -> gridNames().contains(rows.get(rows.size() / 2)));
    }

    private void assertShowing(String url, String text, boolean inStock, int page) {
        assertPage(url, "catalog");
        assertThat(value("#search")).isEqualTo(text);
        assertThat(find("#in-stock").getDomProperty("checked")).isEqualTo(Boolean.toString(inStock));
        assertThat(text("#page")).isEqualTo(Integer.toString(page));
        assertRows(catalog.findAll(Criteria.ANY, Sort.by("name", "id"))
                .filter(item -> item.name().toLowerCase(Locale.ROOT).contains(text) && (!inStock || item.stock() > 0))
                .skip((page - 1) * 100L)
                .limit(5)
                .toList());
    }

    private void assertRows(List<Item> first) {
        assertThat(find("#first-product").getDomAttribute("href"))
                .isEqualTo("products/" + first.get(0).id());
        assertThat(find("#first-photo").getDomAttribute("href"))
                .isEqualTo("photos/" + first.get(0).id());
        List<String> names = first.stream().map(Item::name).toList();
        await(() -> gridNames().stream().limit(names.size()).toList().equals(names));
    }
}
