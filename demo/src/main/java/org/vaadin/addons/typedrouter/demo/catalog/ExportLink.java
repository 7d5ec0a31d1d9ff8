package org.vaadin.addons.typedrouter.demo.catalog;

import com.vaadin.flow.component.html.Anchor;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.schema.SearchSchema;

/** Downloads what the catalog shows. */
class ExportLink extends Anchor {

    ExportLink(SearchState<Filter> filter) {
        setId("export");
        getElement().setAttribute("download", true);
        filter.subscribe(now ->
                setHref(ProductExport.PATH + "?" + SearchSchema.of(Filter.class).format(now)));

        // Text that was typed just before the click is not in the href yet. The answer to the click has it, and starts
        // the download.
        getElement()
                .addEventListener("click", click -> getElement().executeJs("this.cloneNode().click()"))
                .preventDefault();
    }
}
