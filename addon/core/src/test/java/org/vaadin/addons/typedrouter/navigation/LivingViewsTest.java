package org.vaadin.addons.typedrouter.navigation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.KeepAlive;
import org.vaadin.addons.typedrouter.route.ModalContainer;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.Views.Home;
import org.vaadin.addons.typedrouter.support.Views.Inner;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Three;
import org.vaadin.addons.typedrouter.support.Views.Two;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Modal routes, masks and kept views. */
class LivingViewsTest extends MockApp {

    record Photo(long photo) implements Destination {}

    public static class Kept extends Probe implements KeepAliveObserver {
        final List<String> heard = new ArrayList<>();

        public Kept() {
            nav.url().subscribe(url -> heard.add(url.toString()));
        }

        @Override
        public void onKept() {
            log("kept");
        }

        @Override
        public void onRestored() {
            log("restored");
        }
    }

    public static class Sheet implements ModalContainer {
        private final Div sheet = new Div();

        @Override
        public void open(UI ui, Component content, SerializableRunnable requestClose) {
            sheet.setId("sheet");
            sheet.add(content);
            ui.add(sheet);
        }

        @Override
        public void close() {
            sheet.removeFromParent();
        }
    }

    private void openGallery(String url) {
        routes(layout(Shell.class)
                .children(
                        index(Home.class, One.class),
                        route("gallery/:id", Item.class, Kept.class),
                        route("photos/:photo", Photo.class, Inner.class)
                                .modal(new Home())
                                .children(index(Two.class), route("info", Three.class)),
                        route("share", Three.class).modalContainer(Sheet.class)));
        open(url);
    }

    @Test
    void theBackgroundKeepsItsInstanceAndUrlAndHearsNothing() {
        openGallery("/gallery/7?t=1");
        Kept gallery = view(Kept.class);
        Events.clear();
        gallery.nav.navigate(new Photo(3));
        view(Two.class).nav.setSearchParams(SearchParams.of("t", "2"));
        assertThat(history.url()).isEqualTo("/photos/3?t=2");
        assertThat(views()).containsExactly("Shell", "Kept", "Inner", "Two");
        assertThat(view(Two.class).nav.isModal()).isTrue();
        assertThat(gallery.nav.params(Item.class).get()).isEqualTo(new Item(7));
        history.back();
        assertThat(view(Kept.class)).isSameAs(gallery);
        assertThat(gallery.heard).containsExactly("/gallery/7?t=1");
        assertThat(Events.take())
                .noneMatch(event -> event.endsWith("Kept") || event.endsWith("Shell"))
                .contains("leave Two", "detach Two");
        assertThat(UI.getCurrent().getCurrentView()).isSameAs(gallery);
    }

    @Test
    void closingGoesBackOverAllEntriesOfTheModalAndForwardOpensItAgain() {
        openGallery("/gallery/7");
        history.follow("/photos/3");
        history.follow("/photos/3/info");
        history.follow("/share");
        assertThat(view(Three.class).getParent().flatMap(Component::getParent).flatMap(Component::getId))
                .contains("sheet");
        view(Three.class).nav.closeModal();
        assertThat(history.url()).isEqualTo("/photos/3/info");
        view(Three.class).nav.closeModal();
        assertThat(history.index()).isZero();
        assertThat(views()).containsExactly("Shell", "Kept");
        history.forward();
        assertThat(views()).containsExactly("Shell", "Kept", "Inner", "Two");
    }

    @Test
    void reloadAndBackRestoreTheSameBackground() {
        openGallery("/gallery/7");
        history.follow("/photos/3");
        reload();
        assertThat(view(Kept.class).heard).containsExactly("/gallery/7");
        history.follow("/");
        assertThat(views()).containsExactly("Shell", "One");
        history.back();
        assertThat(views()).containsExactly("Shell", "Kept", "Inner", "Two");
    }

    @Test
    void aDirectVisitShowsTheDefaultBackgroundAndClosingReplacesTheEntry() {
        openGallery("/photos/3");
        assertThat(views()).containsExactly("Shell", "One", "Inner", "Two");
        view(Two.class).nav.closeModal();
        assertThat(history.entries()).containsExactly("/");
        assertThat(Events.take("new One")).hasSize(1);
    }

    @Test
    void aDirectVisitWithNoDefaultIsAFullPage() {
        openGallery("/share");
        history.follow("/share?x=1");
        assertThat(view(Shell.class).outlet.getContent()).contains(view(Three.class));
        assertThat(view(Three.class).nav.isModal()).isFalse();
    }

    @Test
    void aMaskShowsAnotherUrlAndReloadKeepsItUnlessToldNotTo() {
        openGallery("/");
        view(One.class).nav.navigate(new Item(7), NavigateOptions.push().withMask("/share"));
        reload();
        assertThat(history.url()).isEqualTo("/share");
        assertThat(view(Kept.class).heard).containsExactly("/gallery/7");
        view(Kept.class)
                .nav
                .navigate(
                        new Item(8), NavigateOptions.push().withMask(new Home()).unmaskOnReload());
        history.back();
        history.forward();
        assertThat(view(Kept.class).heard).last().isEqualTo("/gallery/8");
        reload();
        assertThat(views()).containsExactly("Shell", "One");
    }

    private void openKept(KeepAlive policy, String url) {
        routes(layout(Shell.class)
                .children(
                        index(One.class),
                        route("items/:id", Item.class, Kept.class).keepAlive(policy),
                        route("two", Two.class).keepAlive()));
        open(url);
    }

    @Test
    void aKeptViewHearsNothingWhileAwayAndItsFirstPaintHasTheNewUrl() {
        openKept(KeepAlive.always(), "/items/1?t=1");
        Kept kept = view(Kept.class);
        history.follow("/");
        assertThat(Events.take("kept")).hasSize(1);
        history.follow("/?other=1");
        kept.nav.setSearchParams(SearchParams.of("late", "1"));
        assertThat(Events.take()).noneMatch(event -> event.endsWith("Kept"));
        history.follow("/items/2?t=2");
        assertThat(view(Kept.class)).isSameAs(kept);
        assertThat(kept.heard).containsExactly("/items/1?t=1", "/items/2?t=2");
        assertThat(Events.take()).containsSubsequence("enter Kept", "attach Kept", "restored Kept", "after Kept");
    }

    @Test
    void theDirectionDecidesWhetherAViewIsKept() {
        openKept(KeepAlive.whenLeavingForward(), "/");
        history.follow("/items/1");
        Kept kept = view(Kept.class);
        history.follow("/");
        history.back();
        assertThat(view(Kept.class)).isSameAs(kept);
        history.back();
        history.forward();
        assertThat(view(Kept.class)).isNotSameAs(kept);
    }

    @Test
    void eachParamsHaveAnInstanceAndTheLeastRecentlyUsedGoesFirst() {
        openKept(KeepAlive.always().perParams(2), "/items/1");
        Stream.of("/items/2", "/items/1", "/items/3", "/").forEach(history::follow);
        KeptViews kept = view(One.class).nav.keptViews();
        assertThat(Events.take("new Kept")).hasSize(3);
        assertThat(kept.list()).extracting(KeptViews.Entry::path).containsExactly("/items/1", "/items/3");
        kept.drop(kept.list().get(0));
        assertThat(kept.list()).containsExactly(new KeptViews.Entry(Kept.class, "/items/3"));
        kept.clear();
        history.follow("/items/3");
        assertThat(Events.take("new Kept")).hasSize(1);
    }

    @Test
    void theUiHasABoundOverAllRoutes() {
        configure(settings -> settings.withMaxKeptViews(1));
        openKept(KeepAlive.always(), "/items/1");
        history.follow("/two");
        history.follow("/");
        assertThat(view(One.class).nav.keptViews().list()).containsExactly(new KeptViews.Entry(Two.class, "/two"));
    }
}
