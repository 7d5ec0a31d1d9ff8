package lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.testkit.RouterAssertions.follow;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Input;
import com.vaadin.flow.component.sidenav.SideNav;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.value.ValueChangeMode;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.vaadin.addons.typedrouter.component.GridBindings;
import org.vaadin.addons.typedrouter.component.SideNavs;
import org.vaadin.addons.typedrouter.component.TabBindings;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Once all is quiet, the page and the URL agree, or the page says why not. */
class AgreementTest extends FormTest {

    private static final String REFUSAL = "[data-typed-notice=refused] span";

    private static final String ALL = "#grid #selectAllCheckbox";

    record Picks(
            Set<Long> ids,
            @Max(3) @UrlDefault("1") int pane,
            @Size(max = 2) @UrlDefault("") String code) {}

    /** As an entity whose equals covers its name. */
    private static final class Row {
        final long id;
        String name;

        Row(long id, String name) {
            this.id = id;
            this.name = name;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Row row && row.id == id && row.name.equals(name);
        }

        @Override
        public int hashCode() {
            return Objects.hash(id, name);
        }
    }

    private final List<Row> rows = new CopyOnWriteArrayList<>();
    private volatile Grid<Row> grid;

    private static SearchState<Picks> picks() {
        return SearchState.of(UI.getCurrent().getCurrentView(), Picks.class);
    }

    private void showGrid(String url, int size) {
        LongStream.rangeClosed(1, size).forEach(id -> rows.add(new Row(id, "Row " + id)));
        browser.open(url);
        show("grid", () -> {
            grid = new Grid<>();
            grid.addColumn(row -> row.name);
            grid.setSelectionMode(Grid.SelectionMode.MULTI);
            grid.setItems(DataProvider.ofCollection(rows));
            GridBindings.bindMultiSelection(
                    grid,
                    picks().param(Picks::ids),
                    row -> row.id,
                    ids -> rows.stream().filter(row -> ids.contains(row.id)).toList());
            return grid;
        });
    }

    private void toggleFirstRow() {
        js("""
                const row = [...document.querySelector('#grid').$.items.children].find((each) => each.index === 0);
                row.querySelector('slot').assignedElements()[0].querySelector('vaadin-checkbox').click();
                """);
    }

    @Test
    void aSelectionPastTheLimitGoesBackWithAMessage() throws IOException {
        showGrid("/items/x?ids=2", 500);
        js("arguments[0].click()", find(ALL));
        browser.waitUntilIdle();
        assertThat(text(REFUSAL)).contains("at most 200 values");
        assertThat(markedRows()).containsExactly("Row 2");
        assertThat(find("vaadin-grid-flow-selection-column").getDomProperty("selectAll"))
                .isEqualTo("false");
        assertThat(browser.url()).isEqualTo("/items/x?ids=2");
        screenshot("notice-refused");

        toggleFirstRow();
        await(() -> browser.url().contains("ids=1"));
        assertThat(exists(REFUSAL)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void tickedRowsStayTickedWhenTheyAreRenamed(boolean inPlace) {
        showGrid("/items/x?ids=1&ids=2", 3);
        server(ui -> {
            rows.replaceAll(row -> inPlace ? row : new Row(row.id, row.name));
            rows.forEach(row -> row.name += "!");
            grid.getDataProvider().refreshAll();
        });
        assertThat(markedRows()).containsExactly("Row 1!", "Row 2!");
        assertThat(browser.url()).isEqualTo("/items/x?ids=1&ids=2");

        toggleFirstRow();
        browser.waitForUrl("/items/x?ids=2");
        assertThat(markedRows()).containsExactly("Row 2!");
    }

    private void showTabs() {
        browser.open("/items/x");
        show("panes", () -> {
            Map<Integer, Tab> byValue = Map.of(1, new Tab("1"), 2, new Tab("2"), 3, new Tab("3"), 4, new Tab("4"));
            Tabs tabs = new Tabs(byValue.get(1), byValue.get(2), byValue.get(3), byValue.get(4));
            TabBindings.bind(tabs, picks().param(Picks::pane), byValue);
            return tabs;
        });
    }

    @Test
    void aRefusedTabGoesBackAndAPlainInputKeepsItsTextAndBothSayWhy() {
        showTabs();
        click("#panes vaadin-tab:nth-child(4)");
        assertThat(text("#panes [selected]")).isEqualTo("1");
        assertThat(text(REFUSAL)).contains("less than or equal to 3");

        show("code", () -> {
            Input input = new Input(ValueChangeMode.EAGER);
            picks().param(Picks::code).bind(input);
            return input;
        });
        type("#code", "abc");
        assertThat(value("#code")).isEqualTo("abc");
        assertThat(text(REFUSAL)).contains("between 0 and 2");
        press(Keys.BACK_SPACE);
        assertThat(browser.url()).isEqualTo("/items/x?code=ab");
        assertThat(exists(REFUSAL)).isFalse();
    }

    @Test
    void aTabThatIsChosenWhileBackIsOnItsWayWins() {
        showTabs();
        click("#panes vaadin-tab:nth-child(2)");
        cross(
                () -> js("history.back()"),
                () -> find("#panes vaadin-tab:nth-child(3)").click());
        assertThat(browser.url()).isEqualTo("/items/x?pane=3");
        assertThat(text("#panes [selected]")).isEqualTo("3");
    }

    @Test
    void soDoesARow() {
        browser.open("/files/1");
        row(2).click();
        browser.waitForUrl("/files/2");
        cross(() -> js("history.back()"), () -> row(3).click());
        assertThat(browser.url()).isEqualTo("/files/3");
        assertThat(markedRows()).containsExactly("Row 3");
        assertThat(openRecord()).isEqualTo("3");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void andSoDoesALetter(boolean thenAClick) {
        browser.open("/files?q=old");
        follow("files?q=new");
        cross(() -> js("history.back()"), () -> {
            find("#search input").sendKeys("s");
            if (thenAClick) {
                startOnServer(ui -> {});
                js("document.querySelector('h2').click()");
            }
        });
        browser.waitForUrl("/files?q=news");
        assertThat(value("#search input")).isEqualTo("news");
    }

    @Test
    void aNavigationWhoseAnswerIsLostIsWrittenWhenFlowSendsThePageAgain() {
        browser.open("/list");
        int entries = browser.historyLength();
        js("window.realApply = Vaadin.TypedRouter.apply; Vaadin.TypedRouter.apply = () => {}");
        withNavigator(nav -> nav.navigate("/kept?page=2"));
        assertThat(browser.url()).isEqualTo("/list");
        js("""
                Vaadin.TypedRouter.apply = realApply;
                const { send } = XMLHttpRequest.prototype;
                XMLHttpRequest.prototype.send = function (body) {
                  XMLHttpRequest.prototype.send = send;
                  send.call(this, JSON.stringify({ ...JSON.parse(body), resynchronize: true }));
                };
                """);
        server(ui -> {});
        assertThat(browser.url()).isEqualTo("/kept?page=2");
        assertThat(browser.historyLength()).isEqualTo(entries + 1);
        browser.back();
        assertThat(views()).containsExactly("shell", "list");
    }

    @Test
    void aWriteComesBeforeAReloadOfTheSameRequest() {
        browser.open("/list");
        js("window.old = true");
        startOnServer(ui -> {
            ui.getPage().reload();
            Navigator.of(ui.getCurrentView()).setSearchParams(SearchParams.of("q", "it's 100%')"));
        });
        await(() -> js("return window.old") == null);
        browser.waitUntilIdle();
        assertThat(value("#q")).isEqualTo("it's 100%')");
    }

    @Test
    void ofItemsThatDifferInTheirQueryOneIsCurrent() {
        browser.open("/list?q=open");
        show("menu", () -> {
            SideNav menu = new SideNav();
            menu.addItem(
                    SideNavs.item("All", "/list"),
                    SideNavs.item("Open", "/list?q=open"),
                    SideNavs.item("Paid", "/list?q=paid"));
            return menu;
        });
        String current =
                "return [...document.querySelectorAll('#menu [current]')].map((item) => item.textContent).join()";
        assertThat(js(current)).isEqualTo("Open");
        type("#q", "paid");
        assertThat(js(current)).isEqualTo("Paid");
        type("#q", "other");
        assertThat(js(current)).isEqualTo("All");
    }

    @Test
    void aButtonKeepsFocusThoughItsFormIsBuiltAnew() {
        browser.open("/files/1");
        js("document.getElementById('next').focus()");
        for (int id = 2; id <= 4; id++) {
            await(() -> "next".equals(js("return document.activeElement.id")));
            press(Keys.ENTER);
            browser.waitForUrl("/files/" + id);
        }
    }
}
