package org.vaadin.addons.typedrouter.flow.navigation;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;

/** What a strict schema's bad URL shows when the application has no view for it. */
@Tag(Tag.DIV)
@AnonymousAllowed
@PageTitle("Bad request")
public final class BadUrlView extends Component {

    private static final long serialVersionUID = 1L;

    void show(InvalidSearchException exception) {
        getElement().removeAllChildren();
        getElement().appendChild(new Element("h2").setText("This address is not valid"));
        exception
                .violations()
                .forEach(violation -> getElement().appendChild(new Element(Tag.P).setText(violation.toString())));
    }
}
