package org.vaadin.addons.typedrouter.demo.ui;

import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.List;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.schema.UrlViolation;

/** Says what was wrong with the URL. The page still shows, with defaults in place of the bad values. */
public class Violations extends UnorderedList {

    public Violations(SearchState<?> search) {
        setId("violations");
        search.subscribeToViolations(this::show);
    }

    private void show(List<UrlViolation> violations) {
        removeAll();
        for (UrlViolation violation : violations) {
            ListItem item = new ListItem(violation.message());
            item.getElement().setAttribute("data-key", violation.key());
            add(item);
        }
    }
}
