package org.vaadin.addons.typedrouter.navigation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.page.Page;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.internal.CurrentInstance;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinSession;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterData;
import org.vaadin.addons.typedrouter.route.KeepAlive;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.Views.Home;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Two;

/** What a UI holds must not grow with use. Its serialized size counts listeners and all else that it can reach. */
@Tag("soak")
class LongLivedUiTest extends MockApp {

    record Filter(@UrlDefault("") String text) {}

    /** Not serializable, like the other records here. */
    record Data(String name) {}

    public static class ItemLoader implements RouteLoader<Item, Data> {
        @Override
        public Data load(Item item, LoadContext context) {
            Events.add("load " + item.id());
            return new Data("item " + item.id());
        }
    }

    public static class Catalog extends Probe {
        final TextField search = new TextField();
        final TextField draft = new TextField();

        public Catalog() {
            SearchState.of(this, Filter.class).param(Filter::text).bind(search);
            add(search, draft, new Link("Item", new Item(1)));
        }
    }

    public static class ItemView extends Catalog {
        final Span name = new Span();

        public ItemView() {
            add(name);
            nav.data(ItemLoader.class).subscribe(data -> name.setText(data.name()));
        }
    }

    private static byte[] serialize(Object object) throws IOException {
        // Writing a component makes Flow forget the thread's request, and with none a navigation waits.
        VaadinRequest request = VaadinRequest.getCurrent();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes) {
            {
                enableReplaceObject(true);
            }

            @Override
            protected Object replaceObject(Object candidate) {
                // Karibu's session and page are mocks that cannot be serialized; a browser test moves real ones.
                return candidate instanceof VaadinSession || candidate instanceof Page ? null : candidate;
            }
        }) {
            out.writeObject(object);
        }
        CurrentInstance.set(VaadinRequest.class, request);
        return bytes.toByteArray();
    }

    private static WeakReference<Object> roam(int from, int navigations) {
        WeakReference<Object> first = null;
        for (int i = from; i < from + navigations; i++) {
            Navigator nav = Navigator.of(UI.getCurrent().getCurrentView());
            nav.navigate(
                    List.of("/items/" + i, "/photo", "/?text=" + i, "/items/" + i + "?text=x")
                            .get(i % 4),
                    NavigateOptions.push().withTransition());
            respond();
            first = first == null ? new WeakReference<>(UI.getCurrent().getCurrentView()) : first;
            Events.clear();
        }
        return first;
    }

    @Test
    void afterTenThousandNavigationsItHoldsNoMoreAndOldViewsAreCollected() throws IOException {
        configure(settings -> settings.withExecutor(Runnable::run));
        routes(layout(Shell.class)
                .children(
                        index(Home.class, Catalog.class).keepAlive(),
                        route("items/:id", Item.class, ItemView.class)
                                .keepAlive(KeepAlive.always().perParams(2))
                                .loader(
                                        ItemLoader.class,
                                        LoaderOptions.blocking().withStaleTime(Duration.ofHours(1))),
                        route("photo", Two.class).modal()));
        start();
        WeakReference<Object> early = roam(10_000, 400);
        int before = serialize(UI.getCurrent()).length;
        roam(20_000, 10_000);

        // Ids grow by a digit here and there; a leak of one byte for each navigation would show.
        assertThat(serialize(UI.getCurrent()).length).isLessThan(before + 1000);
        assertThat(RouterData.in(UI.getCurrent()).cached())
                .hasSize(RouterSettings.defaults().maxCachedResults());
        for (int i = 0; i < 20 && early.get() != null; i++) {
            System.gc();
        }
        assertThat(early.get()).isNull();
    }
}
