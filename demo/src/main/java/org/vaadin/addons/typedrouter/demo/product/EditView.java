package org.vaadin.addons.typedrouter.demo.product;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;
import static org.vaadin.addons.typedrouter.demo.ui.Html.primary;
import static org.vaadin.addons.typedrouter.demo.ui.Html.styled;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.RouteForm;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.demo.data.Item;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.View;

/** Renames a product, as a mutation. After the save the loaders run again, so the heading and the title follow. */
@AnonymousAllowed
@Explained(
        value = "edit",
        with = {ProductLoader.class, Catalog.class})
public class EditView extends View {

    public EditView(Catalog catalog) {
        super("edit");
        addClassName("card");

        TextField name = id("name", label("name", new TextField()));
        Binder<Item> binder = new Binder<>(Item.class);
        binder.forField(name)
                .withValidator(text -> !text.isBlank(), context -> getTranslation("name.missing"))
                .withValidator(
                        text -> text.length() <= Item.MAX_NAME,
                        context -> getTranslation("name.tooLong", Item.MAX_NAME))
                .bind("name");
        RouteForm<Item> form = RouteForm.of(
                this, binder, ProductLoader.class, item -> catalog.rename(item.id(), item.version(), item.name()));

        Span status = id("save-status", styled("hint", new Span()));
        form.saving().subscribe(saving -> status.setText(saving ? getTranslation("saving") : ""));
        form.onSaved(saved -> Notification.show(getTranslation("saved")));

        Button save = id("save", primary(button("save", form::submit)));
        Link up = id("up", text("backToProduct", new Link("", "..")));
        add(text("edit", new H2()), form.getNotice(), name, div("row actions", save, up, status));
    }
}
