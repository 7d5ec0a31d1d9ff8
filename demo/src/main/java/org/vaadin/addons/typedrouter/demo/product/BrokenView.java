package org.vaadin.addons.typedrouter.demo.product;

import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.demo.ui.View;

/** Fails on purpose, to show the error view inside the product's layout. */
@AnonymousAllowed
public class BrokenView extends View {

    public BrokenView() {
        super("broken");
        throw new IllegalStateException("This view fails on purpose");
    }
}
