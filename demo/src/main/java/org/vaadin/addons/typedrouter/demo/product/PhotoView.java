package org.vaadin.addons.typedrouter.demo.product;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.Pages.Photo;
import org.vaadin.addons.typedrouter.demo.data.Item;
import org.vaadin.addons.typedrouter.demo.data.SampleData;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.PageGuide;
import org.vaadin.addons.typedrouter.demo.ui.Picture;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** A modal route. The page behind it keeps its instance, its scroll and its own URL. */
@AnonymousAllowed
@Explained(
        value = "photo",
        with = {ProductRoutes.class})
public class PhotoView extends View {

    private final Navigator nav = Navigator.of(this);
    private final H2 name = id("photo-name", new H2());
    private final Div picture = new Div();
    private final Link previous = id("previous-photo", text("previous", new Link("", ".")));
    private final Link next = id("next-photo", text("next", new Link("", ".")));

    public PhotoView() {
        super("photo");
        Button close = id("close", button("close", nav::closeModal));
        PageGuide guide = new PageGuide();
        guide.explain(PhotoView.class);
        add(div("row spread", name, close), picture, div("row spread", previous, next), guide);
        nav.data(ProductLoader.class).subscribe(this::show);
    }

    private void show(Item item) {
        name.setText(item.name());
        picture.removeAll();
        picture.add(new Picture(item));
        previous.setDestination(new Photo(item.id() == 1 ? SampleData.PRODUCTS : item.id() - 1));
        next.setDestination(new Photo(item.id() % SampleData.PRODUCTS + 1));
    }
}
