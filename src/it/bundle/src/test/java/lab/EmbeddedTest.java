package lab;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.NativeButton;
import historymodel.HistoryModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lab.embedded.AnyWidget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.WebElement;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Routers in a {@code WebComponentExporter}, on a page that knows nothing of Vaadin. */
class EmbeddedTest extends LabTest {

    record Paging(@UrlDefault("1") int page) {}

    private void open(String url, Supplier<Component> content) {
        AnyWidget.content = content;
        browser.open(url);
        inWidget("[data-view], button");
        browser.waitUntilIdle();
    }

    private WebElement inWidget(String css) {
        String query =
                "return document.querySelector('any-widget, help-widget').shadowRoot?.querySelector(arguments[0])";
        await(() -> js(query, css) != null);
        return (WebElement) js(query, css);
    }

    private void clickInWidget(String css) {
        inWidget(css).click();
        browser.waitUntilIdle();
    }

    private void assertThePageIsUntouched() {
        assertThat(js("return JSON.stringify(history.state)")).isEqualTo("{\"own\":1}");
        assertThat(
                        js(
                                "return [history.pushState, history.replaceState, window.addEventListener].every((now, i) => now === native[i])"))
                .isEqualTo(true);
        assertThat(driver.getTitle()).isEqualTo("Another site");
    }

    @Test
    void hashHistoryLeavesThePagesPathQueryStateLinksAndListenersAlone() {
        browser.open("/help.html?a=b%20c&flag");
        browser.waitForUrl("/help.html?a=b%20c&flag#/topics/1");
        assertThat(inWidget("a").getDomProperty("href")).isEqualTo(baseUrl() + "/help.html?a=b%20c&flag#/topics/2");
        clickInWidget("a");
        assertThat(browser.url()).isEqualTo("/help.html?a=b%20c&flag#/topics/2");
        assertThePageIsUntouched();

        click("#own-section");
        assertThat(browser.url()).endsWith("flag#section");
        assertThat(inWidget("h2").getText()).isEqualTo("Topic 2");
        browser.back();
        browser.back();
        assertThat(inWidget("h2").getText()).isEqualTo("Topic 1");
        assertThat(js("return seen.join()")).isEqualTo("prevented,click,popstate,popstate,popstate");
        assertThePageIsUntouched();

        js("location.hash = '/topics/7'");
        await(() -> inWidget("h2").getText().equals("Topic 7"));
        browser.reload();
        assertThat(inWidget("h2").getText()).isEqualTo("Topic 7");
        find("#own-page").click();
        browser.waitForUrl("/help.html?other#/topics/1");
    }

    @Test
    void memoryHistoryWithItsSearchStateAndItsLoadersTouchesNothing() {
        open("/any.html#own", HostRoutes.InMemory::new);
        int entries = browser.historyLength();
        clickInWidget("#next");
        assertThat(inWidget("#url").getText()).isEqualTo("/list?page=2");
        LabRoutes.SlowLoader.release = new CountDownLatch(1);
        startOnServer(ui -> HostRoutes.Host.last.router.navigator().navigate("/slow"));
        inWidget("[data-view=spinner]");
        LabRoutes.SlowLoader.release.countDown();
        assertThat(inWidget("#data").getText()).isEqualTo("loaded");
        server(ui -> HostRoutes.Host.last.router.navigator().navigate(-1));
        assertThat(inWidget("#page").getText()).isEqualTo("2");
        assertThat(browser.url()).isEqualTo("/any.html#own");
        assertThat(browser.historyLength()).isEqualTo(entries);
        assertThePageIsUntouched();
    }

    @Test
    void aSearchStateOutsideAnyRouterIsInThePagesQueryBesideItsOwnKeys() {
        open("/any.html?own=1&page=3#own", () -> {
            NativeButton next = new NativeButton();
            SearchParam<Integer> page = SearchState.of(next, Paging.class).param(Paging::page);
            page.subscribe(now -> next.setText("Page " + now));
            next.addClickListener(click -> page.update(now -> now + 1));
            return next;
        });
        assertThat(inWidget("button").getText()).isEqualTo("Page 3");
        js("history.replaceState(history.state, '', 'moved.html?own=2&page=3#own')");
        browser.waitUntilIdle();
        clickInWidget("button");
        assertThat(browser.url()).isEqualTo("/moved.html?own=2&page=4#own");
        browser.back();
        assertThat(inWidget("button").getText()).isEqualTo("Page 3");
        assertThePageIsUntouched();
    }

    @Test
    void thePageHasNoRoutesToNavigateTo() {
        open("/any.html", HostRoutes.InMemory::new);
        server(ui -> HostRoutes.Host.last.router.navigator().outer().navigate("/list"));
        assertThat(Remote.ERRORS.remove(0)).hasMessageContaining("Put the component's views in a NestedRouter");
    }

    @ParameterizedTest
    @ValueSource(longs = {21, 22, 23})
    void hashHistoryAgreesWithTheModel(long seed) {
        open("/any.html?own", HostRoutes.InHash::new);
        new HistoryModel(new Embedded("/any.html?own"), seed).run(50);
        assertThePageIsUntouched();
    }

    @Test
    void aBrowserWithNoNavigationApiFindsEntriesByTheirAddress() {
        devTools(
                "Page.addScriptToEvaluateOnNewDocument",
                Map.of("source", "if (location.search === '?old') window.navigation = undefined"));
        open("/any.html?old", HostRoutes.InHash::new);
        Embedded user = new Embedded("/any.html?old");
        List.of("/kept", "/photos/1", "/form").forEach(url -> user.navigate(url, true));
        user.reloadPage();
        user.changeForm();
        user.go(-3);
        user.answer(false);
        assertThat(user.observe().url()).isEqualTo("/form");
        user.go(-1);
        user.answer(true);
        assertThat(user.observe())
                .isEqualTo(new HistoryModel.Observation("/photos/1", "/photos/1", 1, List.of("kept", "photo"), 4));
    }

    private final class Embedded implements HistoryModel.Subject {

        private final String page;
        private final int foreignEntries = browser.historyLength() - 1;

        Embedded(String page) {
            this.page = page;
        }

        private static Navigator nav() {
            return HostRoutes.Host.last.router.navigator();
        }

        private static NavigateOptions options(boolean push) {
            return push ? NavigateOptions.push() : NavigateOptions.replace();
        }

        @Override
        public void write(int number, boolean push) {
            server(ui -> nav().setSearchParams(
                            number == 1 ? SearchParams.empty() : SearchParams.of("page", "" + number), options(push)));
        }

        @Override
        public void navigate(String url, boolean push) {
            server(ui -> nav().navigate(url, options(push)));
        }

        /** An anchor of the page's own makes its entry before anyone can be asked, so this is one of the router's links. */
        @Override
        public void link(String url) {
            String id = "link-" + UUID.randomUUID();
            // Inside the modal, if there is one, as a click outside would close it.
            server(ui -> Stream.concat(NestedRouterTest.below(ui), NestedRouterTest.below(HostRoutes.Host.last))
                    .filter(LabView.class::isInstance)
                    .findFirst()
                    .ifPresent(view -> ((LabView) view).add(id, new Link("Link", url))));
            js("arguments[0].click()", exists("#" + id) ? find("#" + id) : inWidget("#" + id));
            browser.waitUntilIdle();
        }

        @Override
        public void go(int steps) {
            driver.executeAsyncScript(
                    "addEventListener('popstate', () => arguments[1](), {once: true}); history.go(arguments[0])",
                    steps);
            browser.waitUntilIdle();
        }

        @Override
        public void reloadPage() {
            browser.reload();
            inWidget("[data-view]");
            browser.waitUntilIdle();
        }

        @Override
        public void changeForm() {
            inWidget("#field").sendKeys("x");
            browser.waitUntilIdle();
        }

        @Override
        public void answer(boolean leave) {
            server(ui -> {
                if (leave) {
                    Remote.question.proceed();
                } else {
                    Remote.question.stay();
                }
            });
        }

        @Override
        public HistoryModel.Observation observe() {
            List<String> shown = new ArrayList<>();
            ((List<?>) js(
                            "return [...arguments[0].querySelectorAll('[data-view]')].map((view) => view.dataset.view)",
                            inWidget("[data-view=shell]")))
                    .forEach(name -> shown.add((String) name));
            shown.addAll(views());
            AtomicReference<AppUrl> routed = new AtomicReference<>();
            Remote.ui.accessSynchronously(() -> routed.set(nav().url().get()));
            return new HistoryModel.Observation(
                    browser.url().replace(page + "#", ""),
                    routed.get().toString(),
                    Integer.parseInt(routed.get().search().get("page").orElse("1")),
                    shown,
                    browser.historyLength() - foreignEntries);
        }
    }
}
