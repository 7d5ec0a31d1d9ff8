package org.vaadin.addons.typedrouter.demo.product;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;
import static org.vaadin.addons.typedrouter.demo.ui.Html.styled;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.data.Item;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** Sample reviews. Its route also fills the layout's outlet {@code aside}. */
@AnonymousAllowed
@Explained(
        value = "reviews",
        with = {RatingPanel.class, ProductLayout.class, ProductRoutes.class})
public class ReviewsView extends View {

    private final Div reviews = new Div();

    public ReviewsView() {
        super("reviews");
        addClassName("card");
        add(
                text("reviews", new H2()),
                reviews,
                div("row actions", id("up", text("backToProduct", new Link("", "..")))));
        Navigator.of(this).data(ProductLoader.class).subscribe(this::show);
    }

    private void show(Item item) {
        int stars = (int) Math.round(item.rating());
        reviews.removeAll();
        reviews.add(
                review(Math.min(5, stars + 1), getTranslation("review.good")),
                review(stars, getTranslation("review.fair")),
                review(stars - 1, getTranslation("review.poor")));
    }

    private static Div review(int stars, String text) {
        return div("entry", styled("stars", new Span("★".repeat(stars) + "☆".repeat(5 - stars))), new Span(text));
    }
}
