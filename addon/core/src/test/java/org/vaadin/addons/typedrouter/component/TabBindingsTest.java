package org.vaadin.addons.typedrouter.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.TabSheet;
import com.vaadin.flow.component.tabs.Tabs;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TabBindingsTest extends BoundApp {

    private final Tab red = new Tab("Red");
    private final Tab green = new Tab("Green");
    private final Tab other = new Tab("Other");

    private Tabs tabs(String query) {
        openWith(query);
        Tabs tabs = new Tabs();
        TabBindings.bind(tabs, state.param(State::pane), Map.of(Color.RED, red, Color.GREEN, green));
        tabs.add(red, green, other);
        show(tabs);
        return tabs;
    }

    @Test
    void theSelectionAndTheUrlFollowEachOther() {
        Tabs tabs = tabs("");
        assertThat(tabs.getSelectedTab()).isEqualTo(green);
        tabs.setSelectedTab(red);
        assertThat(history.entries()).containsExactly("/v", "/v?pane=red");
        history.back();
        assertThat(tabs.getSelectedTab()).isEqualTo(green);
    }

    @Test
    void aValueWithNoTabSelectsTheDefaultAndLeavesTheUrl() {
        assertThat(tabs("?pane=blue").getSelectedTab()).isEqualTo(green);
        assertThat(history.entries()).containsExactly("/v?pane=blue");
    }

    @Test
    void aUrlCannotSelectAHiddenOrDisabledTab() {
        red.setVisible(false);
        Tabs tabs = tabs("?pane=red");
        assertThat(tabs.getSelectedTab()).isEqualTo(green);
        history.follow("/v");
        red.setVisible(true);
        red.setEnabled(false);
        history.back();
        assertThat(tabs.getSelectedTab()).isEqualTo(green);
    }

    @Test
    void aTabWithNoValueCanBeSelectedAndStaysOutOfTheUrl() {
        Tabs tabs = tabs("?pane=red");
        tabs.setSelectedTab(other);
        assertThat(history.entries()).containsExactly("/v?pane=red");
        assertThat(tabs.getSelectedTab()).isEqualTo(other);
    }

    @Test
    void aTabSheetShowsTheContentOfTheUrl() {
        openWith("");
        TabSheet sheet = new TabSheet();
        Span content = new Span();
        sheet.add(red, new Span());
        sheet.add(green, content);
        TabBindings.bind(sheet, state.param(State::pane), Map.of(Color.RED, red, Color.GREEN, green));
        show(sheet);
        assertThat(content.isAttached()).isTrue();
        sheet.setSelectedTab(red);
        assertThat(history.entries()).containsExactly("/v", "/v?pane=red");
    }

    @Test
    void twoValuesCannotShareATab() {
        openWith("");
        assertThatThrownBy(() -> TabBindings.bind(
                        new Tabs(), state.param(State::pane), Map.of(Color.RED, red, Color.GREEN, red)))
                .hasMessageContaining("same tab");
    }
}
