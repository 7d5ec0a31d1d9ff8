package org.vaadin.addons.typedrouter.component;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasAriaLabel;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.List;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.route.RouteMatch;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.internal.Matched;

/**
 * The trail of the routes that show and have a {@linkplain RouteNode#title title}, outermost first. It follows the URL
 * and loader data, and needs no stylesheet. Translate its label, "Breadcrumb", with {@link #setAriaLabel}.
 */
@Tag("nav")
public final class RouteBreadcrumbs extends Component implements HasAriaLabel {

    private static final long serialVersionUID = 1L;

    record Crumb(String title, String path, boolean isPage) {}

    private final Element list = new Element("ol");

    /** Makes the trail. */
    public RouteBreadcrumbs() {
        setAriaLabel("Breadcrumb");
        list.setAttribute("style", "display:flex;flex-wrap:wrap;gap:0.5em;list-style:none;margin:0;padding:0");
        getElement().appendChild(list);
        Owner.of(this).subscribe(RouteBreadcrumbs::crumbs, this::show);
    }

    /**
     * Fills the {@code Breadcrumbs} of Vaadin 25 with the same trail. That component finds titles in annotations only, so by itself
     * it does not know those of the tree. On a plain {@code @Route} view it goes on making its own trail.
     *
     * <pre>{@code
     * RouteBreadcrumbs.bind(breadcrumbs, BreadcrumbsItem::new);
     * }</pre>
     *
     * @param item makes an item from its text. It is given the attribute {@code path} if it is a link
     */
    public static Registration bind(Component breadcrumbs, SerializableFunction<String, ? extends Component> item) {
        return new BreadcrumbsBinding(breadcrumbs, item).start();
    }

    static List<Crumb> crumbs(Mount mount) {
        List<Crumb> crumbs = new ArrayList<>();
        List<RouteMatch> matches =
                mount.state().matches(mount.environment().app().schemas());
        // The title of a route that has turned the user away is not theirs to see.
        for (int level = 0; level < Math.min(matches.size(), mount.state().refusedLevel()); level++) {
            RouteMatch match = matches.get(level);
            String title = match.title().orElse("");
            Crumb last = crumbs.isEmpty() ? null : crumbs.get(crumbs.size() - 1);
            boolean repeats =
                    last != null && last.title().equals(title) && last.path().equals(match.path());
            if (!title.isBlank() && !repeats) {
                crumbs.add(new Crumb(title, match.path(), isPage(mount, match, level)));
            }
        }
        return crumbs;
    }

    /** A route that only groups others has no page of its own, so a link to it would end in "not found". */
    private static boolean isPage(Mount mount, RouteMatch match, int level) {
        Matched there = mount.environment().table().matchKnown(match.path());
        return there != null
                && there.chain().size() > level
                && there.chain().get(level).patternText().equals(match.pattern());
    }

    private void show(List<Crumb> crumbs) {
        list.removeAllChildren();
        for (int i = 0; i < crumbs.size(); i++) {
            Crumb crumb = crumbs.get(i);
            boolean last = i == crumbs.size() - 1;
            Component label = crumb.isPage() && !last ? new Link(crumb.title(), crumb.path()) : new Span(crumb.title());
            Element item = new Element("li").appendChild(label.getElement());
            if (last) {
                label.getElement().setAttribute("aria-current", "page");
            } else {
                item.appendChild(new Element("span")
                        .setText("/")
                        .setAttribute("aria-hidden", "true")
                        .setAttribute("style", "margin-inline-start:0.5em;opacity:0.5"));
            }
            list.appendChild(item);
        }
    }
}
