package org.vaadin.addons.typedrouter.demo.product;

import static org.vaadin.addons.typedrouter.demo.ui.Html.styled;

import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** The content of a named outlet. It passes access control as any view does. */
@AnonymousAllowed
public class RatingPanel extends View {

    public RatingPanel() {
        super("rating");
        addClassName("card");
        Span score = styled("score", new Span());
        ProgressBar bar = new ProgressBar(0, 5);
        translate(() -> bar.getElement().setAttribute("aria-label", getTranslation("rating.scale")));
        add(text("rating", new H3()), score, bar, hint("rating.scale"));
        Navigator.of(this).data(ProductLoader.class).subscribe(item -> {
            score.setText(getTranslation("stars", item.rating()));
            bar.setValue(item.rating());
        });
    }
}
