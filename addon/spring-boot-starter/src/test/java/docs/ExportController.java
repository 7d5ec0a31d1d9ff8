package docs;

import docs.SpringBootPageTest.Listing;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.vaadin.addons.typedrouter.spring.UrlSearch;

@RestController
class ExportController {
    @GetMapping(path = "/export", produces = "text/plain")
    String export(@UrlSearch Listing listing) {
        return "Rows that match " + listing.text();
    }
}
