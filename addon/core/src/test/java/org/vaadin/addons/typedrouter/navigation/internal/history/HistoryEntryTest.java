package org.vaadin.addons.typedrouter.navigation.internal.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.validation.constraints.Size;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.handle.EntryState;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.UrlLimits;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Browsers keep these texts across releases. Add cases here; never change one. */
class HistoryEntryTest extends MockApp {

    private static final String VERSION_1 =
            "v=1&visit=abc&state=Note%3Ftext%3Da%2526b&routed=%2Fphotos%2F1%3Fa%3D1&unmask=1&background=%2Flist&opened=1&animated=1";

    record Note(@Size(max = 5) String text) {}

    @Test
    void readsAndWritesVersionOne() {
        HistoryEntry entry = new HistoryEntry(
                "abc", "Note?text=a%26b", AppUrl.parse("/photos/1?a=1"), true, AppUrl.parse("/list"), true, true);
        assertThat(HistoryEntry.parse(VERSION_1)).isEqualTo(entry);
        assertThat(entry.format()).isEqualTo(VERSION_1);
        start();
        assertThat(EntryState.decode(entry.state(), Note.class, RouterApp.current()))
                .contains(new Note("a&b"));
    }

    @Test
    void anUnknownVersionOrAUrlOutsideTheApplicationCountsAsNothing() {
        assertThat(HistoryEntry.parse(VERSION_1.replace("v=1", "v=2"))).isEqualTo(HistoryEntry.NONE);
        assertThat(HistoryEntry.parse("v=1&routed=//host&background=https://host"))
                .isEqualTo(HistoryEntry.NONE);
    }

    @Test
    void stateIsValidatedBothWaysAndLimited() {
        configure(settings -> settings.withSchemas(
                SchemaSettings.defaults().withLimits(UrlLimits.defaults().withMaxStateLength(12))));
        start();
        RouterApp app = RouterApp.current();
        assertThat(EntryState.decode("Note?text=ab", Note.class, app)).contains(new Note("ab"));
        assertThat(EntryState.decode("Note?text=abc", Note.class, app)).isEmpty();
        assertThatThrownBy(() -> EntryState.encode(new Note("abc"), app)).hasMessageContaining("maxStateLength");
        assertThatThrownBy(() -> EntryState.encode(new Note("abcdef"), app)).isInstanceOf(InvalidSearchException.class);
    }

    @Test
    void anEntryHoldsThatOfAHashRouter() {
        String text = "v=1&visit=a&nested=v%3D1%26visit%3Db%26depth%3D2";
        assertThat(HistoryEntry.parse(text).nested()).isEqualTo("v=1&visit=b&depth=2");
        assertThat(HistoryEntry.parse(text).format()).isEqualTo(text);
    }
}
