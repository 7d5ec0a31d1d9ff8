package shop;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Http;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the rest of the web sees of the shop. */
@Tag("one-stack")
class WebTest extends ShopTest {

    private HttpResponse<String> get(String url) {
        return Http.get(baseUrl() + url);
    }

    @ParameterizedTest
    @CsvSource({
        "/products/7, 200",
        "/fi/tuotteet/7/arvostelut, 200",
        "/fi/dashboard, 200",
        "/products/999999, 404",
        "/fi/tuotteet/999999, 404",
        "/nope, 404",
        "/items/7, 301",
        "/admin/users, 302",
        "/fi/admin/users, 302"
    })
    void aUrlHasItsStatus(String url, int status) {
        assertThat(get(url).statusCode()).isEqualTo(status);
    }

    @Test
    void aLinkPreviewShowsTheProduct() {
        var head = Jsoup.parse(get("/products/7?currency=usd").body()).head();
        assertThat(head.select("title").text()).isEqualTo(nameOf(7));
        assertThat(head.select("[property=og:title]").attr("content")).isEqualTo(nameOf(7));
        assertThat(head.select("[rel=canonical]").attr("href")).isEqualTo(baseUrl() + "/products/7");
        assertThat(Http.get(head.select("[property=og:image]").attr("content"))
                        .headers()
                        .firstValue("Content-Type"))
                .contains("image/png");
    }

    @Test
    void aPageLoadRunsItsLoaderOnce() {
        browser.open("/items/7?currency=usd");
        assertPage("/products/7?currency=usd", "product", "overview");
        assertThat(spy.started).containsExactly("ProductLoader");
    }

    @Test
    void theFinnishPagesAreTheEnglishOnes() throws IOException {
        browser.open("/fi/tuotteet/7");
        click("#to-reviews");
        assertPage("/fi/tuotteet/7/arvostelut", "product", "reviews", "rating");
        assertThat(text("#to-reviews")).isEqualTo("Arvostelut");
        assertThat(find("#nav-products").getDomAttribute("aria-current")).isEqualTo("page");
        assertAccessible();
        screenshot("finnish");
        click("#to-edit");
        type("#name", "Unsaved");
        click("#language");
        assertPage("/products/7/edit", "product", "edit");
        assertThat(value("#name")).isEqualTo("Unsaved");
        assertThat(driver.getTitle()).isEqualTo("Edit");
        type("#name", nameOf(7));
    }

    @Test
    void theSitemapHasEachProductInBothLanguagesAndNothingClosed() {
        List<String> urls = Jsoup.parse(get("/sitemap.xml").body()).select("loc").eachText().stream()
                .map(url -> url.replace(baseUrl(), ""))
                .toList();
        assertThat(Set.copyOf(urls))
                .hasSameSizeAs(urls)
                .contains("/", "/products", "/products/10000", "/fi/tuotteet/1", "/reports/sales");
        assertThat(urls).filteredOn(url -> url.matches("/products/\\d+")).hasSize(10_000);
        assertThat(urls).noneMatch(url -> url.contains("admin") || url.contains("login") || url.contains("/items"));
    }

    @Test
    void theExportHasWhatTheCatalogShows() throws IOException {
        browser.open("/products?q=lamp&sort=price");
        click("#in-stock");
        screenshot("export");
        List<String> lines =
                Http.get(find("#export").getDomProperty("href")).body().lines().toList();
        assertThat(lines.get(0)).isEqualTo("id,name,category,material,price,stock");
        assertThat(lines.get(1)).contains(text("#first-product"));
        assertThat(lines).hasSize(1 + Integer.parseInt(text("#summary").replaceAll("\\D", "")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "=1+1 zq | '=1+1 zq",
                "` @SUM(A1) zq` | ' @SUM(A1) zq",
                "-1,\"zq | \"'-1,\"\"zq\"",
                "zq;+1 | zq;'+1"
            })
    void theExportOpensNoFormula(String name, String cell) {
        String before = nameOf(9_876);
        int version = catalog.rename(9_876, catalog.find(9_876).orElseThrow().version(), name)
                .version();
        try {
            assertThat(get("/export/products.csv?q=zq").body().lines().skip(1))
                    .singleElement()
                    .asString()
                    .startsWith("9876," + cell + ",");
        } finally {
            catalog.rename(9_876, version, before);
        }
    }
}
