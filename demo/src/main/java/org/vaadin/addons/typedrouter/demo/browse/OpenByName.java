package org.vaadin.addons.typedrouter.demo.browse;

import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.function.SerializableFunction;
import org.vaadin.addons.typedrouter.demo.ui.TranslatedDiv;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.Destination;

/** A field and a button that go to the page of whatever text is typed. */
class OpenByName extends TranslatedDiv {

    OpenByName(String kind, SerializableFunction<String, Destination> pageOf) {
        TextField name = id("new-" + kind, label(kind + ".other", new TextField()));
        name.setMaxLength(100);
        translate(() -> name.setErrorMessage(getTranslation("required")));
        Button open = id("open-" + kind, button("open", () -> {
            name.setInvalid(name.isEmpty());
            if (!name.isEmpty()) {
                Navigator.of(this).navigate(pageOf.apply(name.getValue()));
            }
        }));
        addClassNames("row", "filters");
        add(name, open);
    }
}
