package org.vaadin.addons.typedrouter.component;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterUrls;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;

/** Puts the trail of a typed page into Vaadin's own breadcrumbs, over what that component makes after each navigation. */
final class BreadcrumbsBinding implements Serializable {

    private static final long serialVersionUID = 1L;

    private record Item(String text, @Nullable String href) {}

    /** @param overwritten counts the times that the component has replaced the items with its own */
    private record Trail(List<Item> items, int overwritten) {}

    private final Component breadcrumbs;
    private final SerializableFunction<String, ? extends Component> makeItem;
    private List<Element> placed = List.of();
    private int overwritten;

    BreadcrumbsBinding(Component breadcrumbs, SerializableFunction<String, ? extends Component> makeItem) {
        this.breadcrumbs = requireNonNull(breadcrumbs, "breadcrumbs");
        this.makeItem = requireNonNull(makeItem, "item");
    }

    Registration start() {
        return Owner.of(breadcrumbs).subscribe(this::trail, this::show);
    }

    private Optional<Trail> trail(Mount mount) {
        if (mount.state().target().isStock()) {
            return Optional.empty();
        }
        if (!breadcrumbs.getElement().getChildren().toList().equals(placed)) {
            overwritten++;
        }
        List<RouteBreadcrumbs.Crumb> crumbs = RouteBreadcrumbs.crumbs(mount);
        RouterUrls urls = RouterUrls.of(mount);
        List<Item> items = new ArrayList<>();
        for (RouteBreadcrumbs.Crumb crumb : crumbs) {
            boolean link = crumb.isPage() && items.size() < crumbs.size() - 1;

            items.add(new Item(crumb.title(), link ? urls.href(urls.retaining(crumb.path(), mount)) : null));
        }
        return Optional.of(new Trail(items, overwritten));
    }

    private void show(Optional<Trail> trail) {
        placed.forEach(Element::removeFromParent);
        placed = trail.stream()
                .flatMap(each -> each.items().stream())
                .map(this::elementOf)
                .toList();
        if (trail.isPresent()) {
            breadcrumbs.getElement().removeAllChildren().appendChild(placed.toArray(Element[]::new));
        }
    }

    private Element elementOf(Item item) {
        Element element = makeItem.apply(item.text()).getElement();
        return item.href() == null ? element : element.setAttribute("path", item.href());
    }
}
