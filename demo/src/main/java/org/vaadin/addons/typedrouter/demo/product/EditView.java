package org.vaadin.addons.typedrouter.demo.product;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;
import static org.vaadin.addons.typedrouter.demo.ui.Html.styled;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.validator.StringLengthValidator;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.io.Serializable;
import org.vaadin.addons.typedrouter.component.LeaveConfirmation;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.demo.data.Item;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.RouteValue;
import org.vaadin.addons.typedrouter.navigation.Submission;

/** Renames a product. After the save the loaders run again, so the heading, the title and this form all follow. */
@AnonymousAllowed
public class EditView extends View {

    private static final class Draft implements Serializable {
        private static final long serialVersionUID = 1L;

        String name;

        Draft(String name) {
            this.name = name;
        }
    }

    private final Navigator nav = Navigator.of(this);
    private final RouteValue<Item> item = nav.data(ProductLoader.class);
    private final Binder<Draft> binder = new Binder<>();
    private final TextField name = id("name", new TextField("Name"));
    private final Span status = id("save-status", styled("hint", new Span()));
    private final Catalog catalog;

    public EditView(Catalog catalog) {
        super("edit");
        this.catalog = catalog;
        addClassName("card");

        name.setValueChangeMode(ValueChangeMode.EAGER);
        binder.forField(name)
                .withValidator(text -> !text.isBlank(), "Give the product a name")
                .withValidator(
                        new StringLengthValidator("Use at most " + Item.MAX_NAME + " characters", 0, Item.MAX_NAME))
                .bind(draft -> draft.name, (draft, text) -> draft.name = text);
        binder.addValueChangeListener(change -> status.setText(""));
        item.map(Item::name).subscribe(this::fill);
        LeaveConfirmation.whenChanged(this, binder);

        Button save = id("save", new Button("Save", click -> save()));
        save.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        add(new H2("Edit"), name, div("row actions", save, id("up", new Link("Back to the product", "..")), status));
    }

    /** What the user has typed stays, and counts as a change, until it is what has been saved. */
    private void fill(String saved) {
        if (!binder.hasChanges() || saved.equals(name.getValue())) {
            binder.readBean(new Draft(saved));
        }
    }

    private void save() {
        // The mutation runs on another thread, so it gets values and not fields.
        long id = item.get().id();
        if (binder.validate().isOk()) {
            String typed = name.getValue();
            nav.submit(() -> catalog.rename(id, typed)).subscribe(this::showProgress);
        }
    }

    private void showProgress(Submission<Item> saving) {
        saving.result().map(Item::name).ifPresent(this::fill);
        if (saving.isRunning()) {
            status.setText("Saving…");
        } else {
            status.setText(saving.isSuccessful() ? "Saved" : "Could not save. Try again.");
        }
    }
}
