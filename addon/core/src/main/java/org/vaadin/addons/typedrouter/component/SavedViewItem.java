package org.vaadin.addons.typedrouter.component;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.Locale;
import org.vaadin.addons.typedrouter.component.internal.controls.Controls;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;
import org.vaadin.addons.typedrouter.store.internal.SavedView;

/** The link of one saved view, and its buttons. */
@Tag(Tag.DIV)
final class SavedViewItem extends Component {

    private static final long serialVersionUID = 1L;

    private final NavLink link;
    private final Button byDefault = Controls.iconButton(VaadinIcon.STAR_O);
    private final Button rename = Controls.iconButton(VaadinIcon.PENCIL);
    private final Button delete = Controls.iconButton(VaadinIcon.TRASH);
    private SavedView view;

    SavedViewItem(SavedView saved, SavedViews list) {
        view = saved;
        link = NavLink.toSearch("", current -> list.opening(saved, current));
        link.getStyle().set("overflow-wrap", "anywhere").set("margin-inline-end", "0.25em");
        Owner.of(link)
                .subscribe(
                        mount -> link.isActive(), active -> link.getStyle().set("font-weight", active ? "700" : null));
        byDefault.addClickListener(click -> list.toggleDefault(view));
        rename.addClickListener(click -> list.rename(view, rename));
        delete.addClickListener(click -> list.delete(view));
        getElement()
                .setAttribute("role", "listitem")
                .setAttribute(
                        "style",
                        "display:flex;align-items:center;padding-inline-start:0.75em;border:1px solid rgba(128,128,128,0.35);border-radius:0.5em");
        getElement().appendChild(link.getElement(), byDefault.getElement(), rename.getElement(), delete.getElement());
        Controls.translate(this, this::name);
    }

    void show(SavedView next) {
        view = next;
        link.setText(view.name());
        byDefault.setIcon((view.isDefault() ? VaadinIcon.STAR : VaadinIcon.STAR_O).create());
        byDefault.getElement().setAttribute("aria-pressed", Boolean.toString(view.isDefault()));
        name(getLocale());
    }

    private void name(Locale locale) {
        Controls.name(byDefault, Messages.get("views.default", locale, view.name()));
        Controls.name(rename, Messages.get("views.rename", locale, view.name()));
        Controls.name(delete, Messages.get("views.delete", locale, view.name()));
    }
}
