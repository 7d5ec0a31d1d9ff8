package org.vaadin.addons.typedrouter.navigation.internal.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.function.SerializableRunnable;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.ModalContainer;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Views.Home;
import org.vaadin.addons.typedrouter.support.Views.Inner;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Three;
import org.vaadin.addons.typedrouter.support.Views.Two;
import org.vaadin.addons.typedrouter.url.SearchParams;

class ModalsAndMasksTest extends MockApp {

    record Photo(long photo) implements Destination {}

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
}
