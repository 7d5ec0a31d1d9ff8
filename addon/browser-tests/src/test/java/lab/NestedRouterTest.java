package lab;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.sidenav.SideNav;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.component.LeaveConfirmation;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.SideNavs;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.testkit.RouterBrowser;

@Tag("every-browser")
class NestedRouterTest extends LabTest {

    private void inside(Consumer<Navigator> action) {
        server(ui -> action.accept(HostRoutes.Host.last.router.navigator()));
    }

    private void addInside(String id, Supplier<Component> component) {
        inside(nav -> below(HostRoutes.Host.last)
                .filter(LabRoutes.Shell.class::isInstance)
                .forEach(shell -> ((LabView) shell).add(id, component.get())));
    }

    static Stream<Component> below(Component parent) {
        return parent.getChildren().toList().stream().flatMap(child -> Stream.concat(Stream.of(child), below(child)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/in-hash?b=1&a=2", "/stock-in-hash?b=1&a=2"})
    void aHashSurvivesSharingReloadAndBackAndLeavesThePageAlone(String page) {
        browser.open(page + "#/list?page=3");
        assertThat(text("#page")).isEqualTo("3");
        click("#next");
        inside(nav -> nav.navigate(new LabRoutes.Item("\u00e4 b/#?"), NavigateOptions.push()));
        browser.reload();
        assertThat(text("#name")).isEqualTo("\u00e4 b/#?");
        browser.back();
        assertThat(browser.url()).isEqualTo(page + "#/list?page=4");
        assertThat(text("#page")).isEqualTo("4");
    }

    @Test
    void aHashInTheAddressIsNotLostWithEagerServerLoad() {
        browser = new RouterBrowser(driver, Apps.baseUrl(LabApplication.class, "--vaadin.eagerServerLoad=true"));
        browser.open("/in-hash#/items/x");
        assertThat(text("#name")).isEqualTo("x");
        assertThat(browser.url()).isEqualTo("/in-hash#/items/x");
    }

    @Test
    void aBlockerHoldsBackAndAHandEditedHashAndThePagesLeaving() {
        browser.open("/in-hash");
        inside(nav -> nav.navigate("/form"));
        type("#field", "unsaved");
        browser.back();
        click("#stay");
        js("location.hash = '/items/x'");
        click("#stay");
        click("#away");
        click("#stay");
        assertThat(browser.url()).isEqualTo("/in-hash#/form");
        browser.back();
        click("#leave");
        assertThat(browser.url()).isEqualTo("/in-hash#/list");
        assertThat(views()).containsExactly("shell", "list");
    }

    @Test
    void aModalInTheHashClosesByGoingBack() {
        browser.open("/in-hash");
        inside(nav -> nav.navigate(new LabRoutes.Photo(1)));
        inside(nav -> nav.navigate(new LabRoutes.Photo(2)));
        browser.reload();
        assertThat(views()).containsExactly("shell", "list", "photo");
        click("#close");
        assertThat(browser.url()).isEqualTo("/in-hash#/list");
        browser.forward();
        assertThat(browser.url()).isEqualTo("/in-hash#/photos/1");
    }

    @Test
    void aConfirmationInAModalOfTheHashGoesWithIt() {
        browser.open("/in-hash");
        inside(nav -> nav.navigate(new LabRoutes.Photo(1)));
        server(ui -> below(ui)
                .filter(LabRoutes.PhotoView.class::isInstance)
                .forEach(photo -> LeaveConfirmation.whenChanged(photo, () -> true)));
        browser.back();
        click("#leave");
        assertThat(browser.url()).isEqualTo("/in-hash#/list");
        assertThat(views()).containsExactly("shell", "list");
    }

    @Test
    void linksSideNavigationAndSlowLoadersWorkInMemory() {
        browser.open("/in-memory");
        int entries = browser.historyLength();
        addInside("link", () -> new Link("Item", new LabRoutes.Item("x")));
        addInside("menu", () -> {
            SideNav menu = new SideNav();
            menu.addItem(SideNavs.item("Slow", "/slow"));
            return menu;
        });
        click("#link");
        assertThat(text("#name")).isEqualTo("x");
        LabRoutes.SlowLoader.release = new CountDownLatch(1);
        find("#menu vaadin-side-nav-item").click();
        await(() -> views().contains("spinner"));
        LabRoutes.SlowLoader.release.countDown();
        assertThat(text("#data")).isEqualTo("loaded");
        browser.waitUntilIdle();
        assertThat(find("#menu vaadin-side-nav-item").getDomAttribute("current"))
                .isNotNull();
        assertThat(browser.url()).isEqualTo("/in-memory");
        assertThat(browser.historyLength()).isEqualTo(entries);
    }

    @Test
    void focusThatIsLostWithAViewGoesToTheNext() {
        browser.open("/in-memory");
        js("arguments[0].focus()", find("#next"));
        inside(nav -> nav.navigate("/items/x"));
        await(() -> "item".equals(js("return document.activeElement.dataset.view")));
    }

    @Test
    void aRouterInAPreservedViewKeepsItsHistoryAndItsViews() {
        browser.open("/preserved-in-memory");
        inside(nav -> nav.navigate("/kept"));
        events();
        browser.reload();
        click("#next");
        assertThat(text("#page")).isEqualTo("2");
        assertThat(events()).noneMatch(event -> event.startsWith("new "));
        inside(nav -> nav.navigate(-2));
        assertThat(views()).containsExactly("shell", "list");
    }

    @Test
    void aTabKeepsItsScrollPositions() {
        browser.open("/tabs/1");
        js("scrollTo(0, 300); document.querySelector('#scroller').scrollTop = 200");
        follow("tabs/2");
        assertThat(number("scrollY") + number("document.querySelector('#scroller').scrollTop"))
                .isZero();
        click("[data-tab='/tabs/1'] a");
        await(() -> number("scrollY") == 300 && number("document.querySelector('#scroller').scrollTop") == 200);
    }
}
