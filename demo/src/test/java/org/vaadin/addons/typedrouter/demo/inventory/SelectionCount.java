package org.vaadin.addons.typedrouter.demo.inventory;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.vaadin.addons.typedrouter.spring.UrlSearch;

/** An export of the inventory, for {@code ListsTest}. */
@RestController
class SelectionCount {

    @GetMapping("/export/selection")
    String count(@UrlSearch Listing listing) {
        return Integer.toString(listing.selected().size());
    }
}
