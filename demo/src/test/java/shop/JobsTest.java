package shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.demo.data.Contacts;

/** Ordinary jobs, done as a user in a hurry would. */
@Tag("one-stack")
class JobsTest extends ShopTest {

    @Test
    void aNewSearchStartsAtItsFirstPageAndNoPageIsPastTheEnd() {
        browser.open("/products?page=99");
        js("arguments[0].click(); arguments[0].click()", find("#next-page"));
        browser.waitForUrl("/products?page=100");
        type("#search", "Ala Oak");
        browser.waitForUrl("/products?q=Ala+Oak");

        browser.open("/products?page=9999");
        browser.waitForUrl("/products?page=100");
        browser.open("/inventory?page=9999");
        browser.waitForUrl("/inventory?page=834");
    }

    @Test
    void theExportHasASearchThatWasTypedJustBefore() {
        browser.open("/products");
        js("HTMLAnchorElement.prototype.click = function () { window.downloaded = this.getAttribute('href'); }");
        holdRequests();
        find("#search input").sendKeys("lamp");
        find("#export").click();
        releaseRequests();
        await(() -> js("return window.downloaded") != null);
        assertThat(js("return downloaded")).isEqualTo("export/products.csv?q=lamp");
    }

    @Test
    void allProductsAndTheBreadcrumbReturnToTheCatalogAsItWasLeft() {
        browser.open("/products?q=lamp&page=2");
        int scroll = scrollGrid();
        for (String wayBack : List.of("#up", "main > nav a")) {
            click("#first-product");
            click(wayBack);
            assertPage("/products?q=lamp&page=2", "catalog");
            await(() -> gridScroll() == scroll);
        }
    }

    @Test
    void aProductThatSomeoneElseHasJustRestockedIsNotOrderedAgain() {
        browser.open("/products/50/restock");
        catalog.restockIfSoldOut(50, 7);
        click("#order");
        assertThat(text("#stock")).isEqualTo("7");
        assertThat(find("#restock-refused").isDisplayed()).isTrue();

        click(".brand");
        click("#try-guard");
        assertThat(find("#restock-refused").isDisplayed()).isTrue();
    }

    @Test
    void aBlankNameAndABadAddressAreNamedAndNotSaved() {
        browser.open("/customers/9");
        type("#name", "  ");
        type("#email", "ann@example");
        click("#save");
        assertThat(text("#name [slot=error-message]")).contains("blank");
        assertThat(text("#email [slot=error-message]")).contains("email address");
        assertThat(bean(Contacts.class).findById(9L).orElseThrow().getName()).isNotBlank();
        assertThat(exists("vaadin-notification-card")).isFalse();
    }

    @Test
    void tomcatTakesBracketsAndBarsInAQuery() {
        browser.open("/playground?tag[]=a&q=a|b");
        assertThat(text("#state")).contains("\"q\": \"a|b\"", "[\"a\"]");
    }

    @Test
    void loggingInReturnsToTheListAndNotToAPageThatWasAbandoned() {
        browser.open("/admin/users");
        browser.open("/fi/customers?q=ann");
        click("#login");
        type("[name=username]", "clerk");
        type("[name=password]", "clerk");
        find("vaadin-login-form vaadin-button[slot=submit]").click();
        browser.waitForUrl("/fi/customers?q=ann");
        assertThat(exists("#logout")).isTrue();
    }

    @Test
    void anUnknownCustomerKeepsTheListOnAPhoneAndAnUnknownTopicIsNotFound() {
        onAPhone(390);
        browser.open("/customers/9999");
        assertThat(find("#search").isDisplayed()).isTrue();
        browser.open("/help#/topics/999");
        assertThat(text("[data-view=help]")).contains("There is nothing here");
    }
}
