package org.vaadin.addons.typedrouter.demo.browse;

import static org.vaadin.addons.typedrouter.demo.ui.Html.styled;

import com.vaadin.flow.component.html.Div;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.Pages.File;
import org.vaadin.addons.typedrouter.demo.Pages.Profile;
import org.vaadin.addons.typedrouter.demo.Pages.Tag;

/** Leads between the pages that each show one kind of path value. */
class PathKinds extends Div {

    PathKinds() {
        addClassNames("row", "wrap", "actions");
        add(
                styled("code", new Link("/tags/:name", new Tag("oak"))),
                styled("code", new Link("/@:user", new Profile("clerk"))),
                styled("code", new Link("/files/*", new File("brand/logo.svg"))));
    }
}
