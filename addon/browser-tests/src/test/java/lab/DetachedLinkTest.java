package lab;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.contextmenu.ContextMenu;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.menubar.MenuBar;
import com.vaadin.flow.component.notification.Notification;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;

/** The click that follows a link also takes the link off the page, or out of reach. */
class DetachedLinkTest extends LabTest {

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    enum Container {
        CONTEXT_MENU((opener, link) -> {
            ContextMenu menu = new ContextMenu(opener);
            menu.setOpenOnClick(true);
            menu.addItem(link);
        }),
        DIALOG((opener, link) -> {
            Dialog dialog = new Dialog();
            dialog.add(onClick(link, dialog::close));
            opener.addClickListener(click -> dialog.open());
        }),
        NOTIFICATION((opener, link) -> {
            Notification notification = new Notification();
            notification.add(onClick(link, notification::close));
            opener.addClickListener(click -> notification.open());
        }),
        REMOVED((opener, link) -> addBeside(opener, onClick(link, link::removeFromParent))),
        HIDDEN((opener, link) -> addBeside(
                opener, onClick(link, () -> link.getParent().orElseThrow().setVisible(false)))),
        BEHIND_A_NEW_DIALOG((opener, link) -> addBeside(opener, onClick(link, () -> new Dialog().open())));

        final BiConsumer<NativeButton, Link> hold;

        Container(BiConsumer<NativeButton, Link> hold) {
            this.hold = hold;
        }

        private static Div onClick(Link link, Runnable action) {
            Div around = new Div(link);
            around.addClickListener(click -> action.run());
            return around;
        }

        private static void addBeside(NativeButton opener, Div content) {
            opener.addClickListener(click -> ((Div) opener.getParent().orElseThrow()).addComponentAsFirst(content));
        }
    }

    private void clickInside(Container container, Supplier<Link> make) {
        browser.open("/list");
        show("open", () -> {
            NativeButton opener = new NativeButton("Open");
            Link link = make.get();
            link.setId("inside");
            container.hold.accept(opener, link);
            return opener;
        });
        click("#open");
        await(() -> find("#inside").isDisplayed() && find("#inside").getDomAttribute("href") != null);
        click("#inside");
    }

    @ParameterizedTest
    @EnumSource
    void itIsFollowed(Container container) {
        clickInside(container, () -> new Link("Item", new LabRoutes.Item("x")));
        browser.waitForUrl("/items/x");
        assertThat(views()).containsExactly("shell", "item");
    }

    @Test
    void aSearchLinkKeepsItsOptionsAndIsNoNavigation() {
        clickInside(Container.CONTEXT_MENU, () -> {
            Link link = Link.toSearch("Page 2", search -> search.with("page", "2"));
            link.setOptions(NavigateOptions.replace());
            return link;
        });
        browser.waitForUrl("/list?page=2");
        assertThat(text("#action")).isEqualTo("REPLACE");
        assertThat(events()).containsOnlyOnce("enter list");
    }

    @Test
    void aLinkInAMenuBarsSubMenuIsFollowed() {
        browser.open("/list");
        show("bar", () -> {
            MenuBar bar = new MenuBar();
            Link link = new Link("Item", new LabRoutes.Item("x"));
            link.setId("inside");
            bar.addItem("Menu").getSubMenu().addItem(link);
            return bar;
        });
        click("vaadin-menu-bar-button");
        await(() -> find("#inside").isDisplayed());
        click("#inside");
        browser.waitForUrl("/items/x");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#nav-part", "#side-part"})
    void afterTheSessionHasEndedTheTargetLoads(String link) {
        browser.open("/parts");
        Remote.ui.getSession().getSession().invalidate();
        js("window.oldPage = true");
        find(link).click();
        await(() -> js("return window.oldPage") == null);
        find("[data-view=about]");
        browser.waitForUrl("/parts/part/s%C3%A4le");
        browser.back();
        assertThat(views()).containsExactly("parts", "start");
    }
}
