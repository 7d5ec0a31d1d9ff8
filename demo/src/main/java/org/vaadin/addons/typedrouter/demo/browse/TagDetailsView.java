package org.vaadin.addons.typedrouter.demo.browse;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.fact;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.Pages.Tag;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** Shows how a tag is spelled in the URL. */
@AnonymousAllowed
public class TagDetailsView extends View {

    private final Navigator nav = Navigator.of(this);

    public TagDetailsView() {
        super("tag-details");
        addClassName("card");
        Span text = new Span();
        Span href = new Span();
        nav.params(Tag.class).subscribe(tag -> {
            text.setText(tag.name());
            href.setText(nav.href(tag));
        });
        add(
                div("facts", fact("As text", text), fact("In a link", href)),
                div("row actions", id("up", new Link("Hide details", ".."))));
    }
}
