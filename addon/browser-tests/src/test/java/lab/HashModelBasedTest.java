package lab;

import static org.vaadin.addons.typedrouter.testkit.RouterAssertions.follow;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** The same on a nested router with hash history. */
class HashModelBasedTest extends ModelBasedTest {

    /** Returns the page, up to the hash. */
    String page() {
        return "/in-hash?page=9";
    }

    @Override
    void openList() {
        browser.open(page());
    }

    @Override
    Component top(UI ui) {
        return HostRoutes.Host.last
                .router
                .getElement()
                .getChild(0)
                .getComponent()
                .orElseThrow();
    }

    @Override
    public void link(String url) {
        follow("." + page() + "#" + url);
    }

    @Override
    String address() {
        return browser.url().replace(page() + "#", "");
    }

    @Override
    String routed(UI ui) {
        return Navigator.of(top(ui)).url().get().toString();
    }
}
