package org.vaadin.addons.typedrouter.demo.ui;

import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.router.HasDynamicTitle;

/** The root of a layout or a view. The stylesheet and the browser tests find it by its name. */
public abstract class View extends TranslatedDiv {

    protected View(String name) {
        getElement().setAttribute("data-view", name);
    }

    /** The router keeps a typed route's title in the user's language. A stock view has to do that itself. */
    @Override
    public void localeChange(LocaleChangeEvent event) {
        super.localeChange(event);
        if (this instanceof HasDynamicTitle titled) {
            event.getUI().getPage().setTitle(titled.getPageTitle());
        }
    }
}
