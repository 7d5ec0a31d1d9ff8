package org.vaadin.addons.typedrouter.flow.navigation;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.router.AccessDeniedException;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;

/** What a nested router shows if its tree has no view for a failure. Flow's error views are whole pages, with the application's layouts. */
@Tag(Tag.DIV)
@AnonymousAllowed
public final class NestedErrorView extends Component {

    private static final long serialVersionUID = 1L;

    void show(Exception exception) {
        String key = exception instanceof NotFoundException
                ? "nested.notFound"
                : exception instanceof AccessDeniedException ? "nested.denied" : "nested.failed";
        if (key.equals("nested.failed") && !(exception instanceof InvalidSearchException)) {
            LoggerFactory.getLogger(Navigator.class).error("A route of a NestedRouter failed", exception);
        }
        getElement().setAttribute("role", "alert").setText(Messages.get(key, getLocale()));
    }
}
