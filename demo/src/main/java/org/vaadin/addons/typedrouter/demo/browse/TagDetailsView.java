package org.vaadin.addons.typedrouter.demo.browse;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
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
        Span plain = new Span();
        Span href = new Span();
        nav.publicUrl().subscribe(url -> {
            Tag tag = nav.params(Tag.class).get();
            plain.setText(tag.name());
            href.setText(nav.href(tag));
        });
        add(
                div("facts", fact("tag.asText", plain), fact("tag.inLink", href)),
                div("row actions", id("up", text("details.hide", new Link("", "..")))));
    }
}
