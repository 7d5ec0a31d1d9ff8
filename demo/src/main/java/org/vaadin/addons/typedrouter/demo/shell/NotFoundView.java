package org.vaadin.addons.typedrouter.demo.shell;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.hint;

import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.Pages.Products;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** Shows for a URL with no route, and for a product that its loader does not find. */
@PageTitle("Not found")
@AnonymousAllowed
public class NotFoundView extends View {

    public NotFoundView() {
        super("not-found");
        Paragraph path = hint("");
        Navigator.of(this).url().subscribe(url -> path.setText("There is nothing at " + url.path()));
        add(div(
                "card notice",
                VaadinIcon.SEARCH.create(),
                new H1("Not found"),
                path,
                new Link("Browse the catalog", new Products())));
    }
}
