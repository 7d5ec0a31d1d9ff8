package org.vaadin.addons.typedrouter.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.ColumnResizeEvent;
import com.vaadin.flow.component.grid.Grid;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.typedrouter.navigation.internal.environment.LastSearches;
import org.vaadin.addons.typedrouter.support.Events;

class UrlGridTest extends RememberingApp {

    private List<String> columns() {
        return list().grid.getColumns().stream()
                .filter(Component::isVisible)
                .map(Grid.Column::getKey)
                .toList();
    }

    private List<String> queries() {
        history.roundTrip();
        return Events.take("find").stream().distinct().toList();
    }

    @Test
    void onlyTheKeysOfSortableColumnsReachTheQuery() {
        open("/rows?sort=secret&sort=c&sort=supplier.iban&sort=-b");
        assertThat(queries()).containsExactly("find [b DESCENDING]");
        assertThat(problems()).contains("secret (", "c (", "supplier.iban (").doesNotContain("-b");
    }

    @Test
    void aFilterAndChangedDataRunTheQueryAndASelectionDoesNot() {
        open("/rows");
        queries();
        list().listing.param(Listing::selected).set(Set.of(2));
        assertThat(queries()).isEmpty();
        list().text.setValue("a");
        assertThat(queries()).containsExactly("find a[]");
        list().nav.revalidate();
        assertThat(queries()).containsExactly("find a[]");
        assertThat(list().grid.getSelectedItems()).containsExactly(new Row(2));
    }

    @Test
    void aDroppedFilterIsNamedUntilItHasLeftTheUrl() {
        open("/rows?q=" + "x".repeat(100));
        assertThat(problems()).contains("q=" + "x".repeat(30) + "\u2026 (size must be between 0 and 10)");
        list().text.setValue("a");
        assertThat(problems()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "-b, a c, ''",
        "c a, c b a, ''",
        "c -a b, c b, ''",
        "secret gone -c, a b, secret",
        "-a -b -c, a b c, -a",
        "b -b a, b a c, -b"
    })
    void theUrlHidesAndMovesColumnsButShowsNoneThatTheAppHasHidden(String named, String shown, String ignored) {
        open("/rows?columns=" + named.replace(" ", "&columns="));
        assertThat(String.join(" ", columns())).isEqualTo(shown);
        assertThat(problems()).matches(ignored.isEmpty() ? "" : "[^:]*: " + ignored + " .*");
        history.follow("/rows");
        assertThat(columns()).containsExactly("a", "b", "c");
    }

    @ParameterizedTest
    @CsvSource({"120.5px, 120px", "1px;color:red, ", "99999px, "})
    void onlyAWidthInPixelsIsKept(String sent, String kept) {
        open("/rows");
        list().grid.getColumnByKey("b").setWidth("1px").getElement().setProperty("width", sent);
        ComponentUtil.fireEvent(list().grid, new ColumnResizeEvent<>(list().grid, true, "col1"));
        reload();
        assertThat(list().grid.getColumnByKey("b").getWidth()).isEqualTo(kept);
    }

    @Test
    void aPartThatNeedsAnotherSaysSo() {
        open("/rows");
        assertThatThrownBy(() -> list().list.withSteps(new Button(), new Button()))
                .hasMessageContaining("Call withPositions(...)");
    }

    @Test
    void allOfItCanBeStoredWithTheSession() throws Exception {
        open("/rows?q=a&selected=1");
        list().add(list().list.createColumnChooser());
        save("One");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ComponentSerializationTest.WithoutSession(bytes)) {
            out.writeObject(list());
            out.writeObject(LastSearches.of(UI.getCurrent().getSession()));
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(((ListView) in.readObject()).grid.getSelectedItems()).containsExactly(new Row(1));
            assertThat(in.readObject()).isInstanceOf(LastSearches.class);
        }
    }
}
