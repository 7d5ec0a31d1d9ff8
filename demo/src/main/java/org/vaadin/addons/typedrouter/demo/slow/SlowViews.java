package org.vaadin.addons.typedrouter.demo.slow;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.hint;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.component.Preload;
import org.vaadin.addons.typedrouter.demo.Pages.Slow;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** The three levels of {@code /slow/:n/a/b}. */
public final class SlowViews {

    private SlowViews() {}

    @AnonymousAllowed
    public static class Outer extends View implements RouterLayout {

        public Outer() {
            super("slow");
            Link next = id("slow-next", new Link("Next, in 300 ms", "."));
            Link preloaded = id("slow-preload", new Link("Hover here first, then click: no wait", "."));
            preloaded.setPreload(Preload.INTENT);
            Navigator.of(this).params(Slow.class).subscribe(slow -> {
                next.setDestination(new Slow(slow.n() + 1));
                preloaded.setDestination(new Slow(slow.n() + 100));
            });
            add(
                    new H1("Parallel loaders"),
                    hint("Each level has a loader that takes 300 ms. They start together."),
                    div("row", next, preloaded),
                    level("Outer layout", SlowLoader.Outer.class, new Outlet()));
        }
    }

    @AnonymousAllowed
    public static class Middle extends View implements RouterLayout {

        public Middle() {
            super("slow-a");
            add(level("Inner layout", SlowLoader.Middle.class, new Outlet()));
        }
    }

    @AnonymousAllowed
    public static class Inner extends View {

        public Inner() {
            super("slow-b");
            add(level("View", SlowLoader.Inner.class));
        }
    }

    private static Div level(String title, Class<? extends SlowLoader> loader, Component... below) {
        Paragraph result = hint("");
        Navigator.of(result).data(loader).subscribe(result::setText);
        Div card = div("card", new H2(title), result);
        card.add(below);
        return card;
    }
}
