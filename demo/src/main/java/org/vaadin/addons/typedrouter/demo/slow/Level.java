package org.vaadin.addons.typedrouter.demo.slow;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import org.vaadin.addons.typedrouter.demo.ui.Html;
import org.vaadin.addons.typedrouter.demo.ui.TranslatedDiv;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** A card that shows when one loader ran, around the level below it. */
public class Level extends TranslatedDiv {

    public Level(String titleKey, Class<? extends SlowLoader> loader, Component... below) {
        addClassName("card");
        Paragraph result = Html.hint();
        Navigator.of(this)
                .data(loader)
                .subscribe(run -> result.setText(
                        getTranslation("slow.loaded", String.valueOf(run.number()), run.start(), run.end())));
        add(text(titleKey, new H2()), result);
        add(below);
    }
}
