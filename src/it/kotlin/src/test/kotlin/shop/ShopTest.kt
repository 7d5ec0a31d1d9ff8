package shop

import browser.Apps
import browser.BrowserTest
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.openqa.selenium.By

class ShopTest : BrowserTest() {
    override fun baseUrl(): String = Apps.baseUrl(Shop::class.java)

    @Test
    fun `a field, an updater and a link write the record`() {
        browser.open("/south/products?note=x")
        click("#next")
        click("#clear")
        assertThat(browser.url()).isEqualTo("/south/products?page=2")

        type("#search", "a")
        browser.waitForUrl("/south/products?q=a")
        click("#link")
        assertThat(browser.url()).isEqualTo("/north/products?q=lamp")
        assertThat(value("#search")).isEqualTo("lamp")
        browser.back()
        assertThat(text("#state")).isEqualTo("Filter(text=a, page=1, sizes=[], note=null)")
    }

    @Test
    fun `constraints and nullability turn bad values down one by one`() {
        browser.open("/south/products?no-q=&page=0&sizes=3&sizes=-1&note=kept")

        assertThat(text("#state")).isEqualTo("Filter(text=, page=1, sizes=[3], note=kept)")
        assertThat(text("#violations").split(", ")).containsExactlyInAnyOrder("q", "page", "sizes")
    }

    @Test
    fun `a row opens its destination and closes again`() {
        browser.open("/south/products?page=3")
        val row = By.xpath("//vaadin-grid-cell-content[text()='Row 2']")
        await { driver.findElements(row).isNotEmpty() }

        driver.findElement(row).click()
        browser.waitForUrl("/south/products/2?page=3")
        assertThat(text("#product")).isEqualTo("Lamp 2 of south")
        click("#close")
        assertThat(browser.url()).isEqualTo("/south/products?page=3")
    }

    @Test
    fun `a form saves a data class that has default values`() {
        browser.open("/notes/new")
        type("#title", "One")
        click("#save")
        browser.waitForUrl("/notes/1")
        type("#title", "Two")
        click("#save")
        assertThat(Notes.byId).isEqualTo(mapOf(1L to Note(1, 2, "Two")))
    }
}
