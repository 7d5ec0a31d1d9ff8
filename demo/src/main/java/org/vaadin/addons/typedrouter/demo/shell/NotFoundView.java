package org.vaadin.addons.typedrouter.demo.shell;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.styled;

import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.Pages.Products;
import org.vaadin.addons.typedrouter.demo.ShopRoutes;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** Shows for a URL with no route, and for a record that its loader does not find. */
@AnonymousAllowed
@Explained(value = "notFound", with = ShopRoutes.class)
public class NotFoundView extends View implements HasDynamicTitle {

    public NotFoundView() {
        super("not-found");
        Span path = styled("code", new Span());
        Navigator.of(this).publicUrl().subscribe(url -> path.setText(url.path()));
        add(div(
                "card notice",
                VaadinIcon.SEARCH.create(),
                text("notFound", new H1()),
                hint("notFound.at"),
                path,
                text("allProducts", new Link("", new Products()))));
    }

    @Override
    public String getPageTitle() {
        return getTranslation("notFound");
    }
}
