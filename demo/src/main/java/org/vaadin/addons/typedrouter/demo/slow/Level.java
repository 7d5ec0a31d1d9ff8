package org.vaadin.addons.typedrouter.demo.slow;

import static org.vaadin.addons.typedrouter.demo.ui.Html.hint;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** A card that shows when one loader ran, around the level below it. */
public class Level extends Div {

    public Level(String title, Class<? extends SlowLoader> loader, Component... below) {
        addClassName("card");
        Paragraph result = hint("");
        Navigator.of(this).data(loader).subscribe(result::setText);
        add(new H2(title), result);
        add(below);
    }
}
