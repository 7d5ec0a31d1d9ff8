package org.vaadin.addons.typedrouter.demo.product;

import static org.vaadin.addons.typedrouter.route.MenuOptions.icon;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.icon.VaadinIcon;
import org.vaadin.addons.typedrouter.demo.Pages.Photo;
import org.vaadin.addons.typedrouter.demo.Pages.Product;
import org.vaadin.addons.typedrouter.demo.Pages.Products;
import org.vaadin.addons.typedrouter.demo.catalog.CatalogView;
import org.vaadin.addons.typedrouter.demo.data.Item;
import org.vaadin.addons.typedrouter.demo.ui.Languages;
import org.vaadin.addons.typedrouter.route.HeadTags;
import org.vaadin.addons.typedrouter.route.RouteMatch;
import org.vaadin.addons.typedrouter.route.RouteNode;

/** The routes of the catalog, a product and its photo. */
public final class ProductRoutes {

    private static final HeadTags NOT_INDEXED = HeadTags.none().withRobots("noindex");

    private ProductRoutes() {}

    public static RouteNode products() {
        return route("products")
                .titleKey("products")
                .menu(icon(VaadinIcon.PACKAGE::create).alsoCurrentAt(Photo.class))
                .children(index(Products.class, CatalogView.class).keepAlive().rememberSearch(), product());
    }

    private static RouteNode product() {
        return route(":id", Product.class, ProductLayout.class)
                .loader(ProductLoader.class)
                .loadForDocument()
                .title(match -> match.data(ProductLoader.class).name())
                .head(ProductRoutes::linkPreview)
                .children(
                        index(OverviewView.class),
                        route("reviews", ReviewsView.class)
                                .outlet("aside", RatingPanel.class)
                                .titleKey("reviews"),
                        route("edit", EditView.class).titleKey("edit").head(NOT_INDEXED),
                        route("restock", RestockView.class)
                                .guard(SoldOutGuard.class)
                                .titleKey("restock")
                                .head(NOT_INDEXED),
                        route("broken", BrokenView.class));
    }

    /** It opens over the page that shows, or over the catalog if there is none. */
    public static RouteNode photo() {
        return route("photos/:id", Photo.class, PhotoView.class)
                .loader(ProductLoader.class)
                .title(match -> Languages.text(
                        "photo.of",
                        match.locale(),
                        match.data(ProductLoader.class).name()))
                .modal(new Products());
    }

    private static HeadTags linkPreview(RouteMatch match) {
        Item item = match.data(ProductLoader.class);
        return HeadTags.none()
                .withDescription(Languages.text("product.summary", match.locale(), item.name(), item.rating()))
                .withOpenGraph("title", item.name())
                .withOpenGraph("image", "/styles/preview.png")
                .withOpenGraph("image:alt", "Hearth");
    }
}
