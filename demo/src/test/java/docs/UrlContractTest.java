package docs;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.demo.ShopRoutes;
import org.vaadin.addons.typedrouter.route.RouteUrls;
import org.vaadin.addons.typedrouter.testkit.UrlContract;

/** The demo's contract, and the example of docs/contracts.md. */
class UrlContractTest {

    @Test
    void bookmarksGoOnWorking() {
        RouteUrls urls = RouteUrls.of(new ShopRoutes().routes(), TypedRoutes.generated());
        UrlContract.assertKept(Path.of("src/test/resources/urls.txt"), urls);
    }
}
