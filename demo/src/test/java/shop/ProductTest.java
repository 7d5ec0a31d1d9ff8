package shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.interactions.Actions;
import org.vaadin.addons.typedrouter.demo.product.ProductLayout;

@Tag("one-stack")
class ProductTest extends ShopTest {

    @Test
    void theLayoutAndItsDataStayWhileTheTabsChange() {
        browser.open("/products/42");
        assertThat(text("#product-name")).isEqualTo(nameOf(42));
        assertThat(driver.getTitle()).isEqualTo(nameOf(42));

        click("#to-reviews");
        assertPage("/products/42/reviews", "product", "reviews", "rating");
        click("#up");
        assertPage("/products/42", "product", "overview");
        click("#to-edit");
        click("#up");
        assertPage("/products/42", "product", "overview");
        assertThat(spy.built).containsOnlyOnce(ProductLayout.class);
        assertThat(spy.started).containsExactly("ProductLoader");

        click("#up");
        assertPage("/products", "catalog");
    }

    @Test
    void savingOnceOrByDoubleClickRenamesOnceAndUpdatesThePage() {
        browser.open("/products/43/edit");
        type("#name", "Zz <b>bold</b> & co");
        spy.hold("/products/:id/edit");

        new Actions(driver).doubleClick(find("#save")).perform();
        await(() -> text("#save-status").equals("Saving…"));
        spy.release();
        browser.waitUntilIdle();

        assertThat(spy.started).containsOnlyOnce("mutation");
        assertThat(text("vaadin-notification-card")).isEqualTo("Saved");
        assertThat(text("#product-name")).isEqualTo("Zz <b>bold</b> & co").isEqualTo(nameOf(43));
        click("#to-overview");
        assertPage("/products/43", "product", "overview");
        assertThat(driver.getTitle()).isEqualTo("Zz <b>bold</b> & co");
    }

    @Test
    void keysThatAreTypedDuringASaveStayAndTheNextSaveHasThem() {
        browser.open("/products/45/edit");
        type("#name", "Zz one");
        spy.hold("/products/:id/edit");
        find("#save").click();
        await(() -> text("#save-status").equals("Saving…"));
        find("#name input").sendKeys(" two");
        spy.release();
        browser.waitUntilIdle();
        assertThat(List.of(nameOf(45), value("#name"))).containsExactly("Zz one", "Zz one two");

        click("#save");
        assertThat(nameOf(45)).isEqualTo("Zz one two");
    }

    @Test
    void aBlankNameIsNotSaved() {
        browser.open("/products/44/edit");
        type("#name", " ");
        click("#save");

        assertThat(text("#name")).contains("Give the product a name");
        assertThat(spy.started).doesNotContain("mutation");
    }

    @Test
    void aSaveThatFailsLeavesTheFormChanged() {
        browser.open("/products/44/edit");
        type("#name", "Unsaved");
        spy.failMutations = true;
        click("#save");
        assertThat(text("[data-form-notice=failure]")).contains("Could not save");

        click("#to-reviews");
        answer("#stay");
        assertThat(value("#name")).isEqualTo("Unsaved");
    }

    @Test
    void aLinkWithUnsavedChangesAsksToStayOrLeave() {
        browser.open("/products/44/edit");
        String before = nameOf(44);
        type("#name", "Unsaved");

        click("#to-reviews");
        answer("#stay");
        assertPage("/products/44/edit", "product", "edit");
        assertThat(value("#name")).isEqualTo("Unsaved");

        click("#to-reviews");
        answer("#leave");
        assertPage("/products/44/reviews", "product", "reviews", "rating");
        assertThat(nameOf(44)).isEqualTo(before);
    }

    @Test
    void backWithUnsavedChangesAsksToStayOrLeave() {
        browser.open("/products/44");
        click("#to-edit");
        type("#name", "Unsaved");
        int entries = browser.historyLength();

        browser.back();
        answer("#stay");
        assertPage("/products/44/edit", "product", "edit");
        assertThat(value("#name")).isEqualTo("Unsaved");

        browser.back();
        answer("#leave");
        assertPage("/products/44", "product", "overview");
        assertThat(browser.historyLength()).isEqualTo(entries);
    }

    @Test
    void theErrorViewRetriesAndShowsNoCause() {
        browser.open("/products/42/broken");
        spy.forget();

        click("#retry");

        assertThat(spy.started).containsExactly("ProductLoader");
        assertPage("/products/42/broken", "product", "error");
        assertThat(text("body")).doesNotContain("Exception", "on purpose");
        click("#to-overview");
        assertPage("/products/42", "product", "overview");
    }

    @Test
    void onlyASoldOutProductCanBeRestocked() {
        browser.open("/products/45");
        click("#to-restock");
        click("#order");
        assertPage("/products/45", "product", "overview");
        assertThat(text("#stock")).isEqualTo("50");

        browser.open("/products/45/restock");
        assertPage("/products/45?restockRefused=true", "product", "overview");
    }

    private void answer(String button) {
        click(button);
        await(() -> !exists("vaadin-dialog-overlay") && !exists("vaadin-dialog[opened], vaadin-dialog[closing]"));
    }
}
