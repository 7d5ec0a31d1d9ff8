package org.vaadin.addons.typedrouter.flow.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.InvalidLocationException;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.LocationUtil;
import com.vaadin.flow.server.VaadinSession;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Sends misspellings of protected paths through each of Flow's ways in. Another seed: {@code -Daccess.seed=7}. */
class AccessPropertyTest extends Office {

    private static final long SEED = Long.getLong("access.seed", 20_261_221);
    private static final int PATHS = 400;

    static final List<String> PROTECTED = List.of(
            "office",
            "office/members/ann",
            "office/audit",
            "office/later/ann",
            "vault/files/a/b",
            "vault/k%C3%A4ytt%C3%A4j%C3%A4t/@ann",
            "vault/failures/x",
            "vault/invoices/7",
            "staff/ann");

    private static final List<String> ODD = List.of(
            ".", "%2e", "%2E%2e", "", " ", "\t", "\n", "\0", "\\", "%", "%zz", "%2f", "%5c", "%00", "%c0%ae", "%ff",
            "%252e", ";a=b", "?", "?a=b", "#", "#a", "+", ":", "*", "\ud800", "\udfff", "\ufffd", "\u012e", "\u2028");

    enum Way {
        NAVIGATE(path -> UI.getCurrent().navigate(path)),
        CLIENT_LINK(path -> clientEvent(path, "link")),
        CLIENT_HISTORY(path -> clientEvent("/" + path, "history")),
        PAGE_LOAD(path -> inBlankUi(ui -> clientEvent(path, ""))),
        EAGER_PAGE_LOAD(path -> inBlankUi(ui -> ui.getInternals().getRouter().initializeUI(ui, new Location(path)))),
        FORWARD(path -> onEnter(event -> event.forwardTo(path))),
        REROUTE(path -> onEnter(event -> event.rerouteTo(path))),
        FORWARD_ON_LEAVE(path -> onLeave(event -> event.forwardTo(path))),
        REROUTE_ON_LEAVE(path -> onLeave(event -> event.rerouteTo(path))),
        REFRESH(path -> {
            UI.getCurrent().navigate(path);
            UI.getCurrent().refreshCurrentRoute(true);
        });

        @SuppressWarnings("ImmutableEnumChecker")
        private final Consumer<String> go;

        Way(Consumer<String> go) {
            this.go = go;
        }
    }

    private static void inBlankUi(Consumer<UI> load) {
        UI before = UI.getCurrent();
        UI ui = blankUi();
        try {
            load.accept(ui);
        } finally {
            VaadinSession.getCurrent().removeUI(ui);
            UI.setCurrent(before);
        }
    }

    private static void onEnter(Consumer<BeforeEvent> action) {
        Relay.onEnter = action;
        UI.getCurrent().navigate("relay");
    }

    private static void onLeave(Consumer<BeforeEvent> action) {
        UI.getCurrent().navigate("relay");
        Relay.onLeave = action;
        UI.getCurrent().navigate("brochure");
    }

    @ParameterizedTest
    @EnumSource
    void noSpellingMakesAProtectedViewOrItsData(Way way) {
        openAs("admin");
        List<String> known = spellings(way);
        for (String path : known) {
            send(way, path);
            assertThat(secretsMade()).as("for an admin at %s", path).isNotEmpty();
        }

        access.user = "clerk";
        Random random = new Random(SEED + way.name().hashCode());
        int knownToFlow = 0;
        for (int i = 0; i < PATHS; i++) {
            String path =
                    pick(i % 2 == 0 ? known : spellings(Way.values()[random.nextInt(Way.values().length)]), random);
            for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
                path = misspell(path, random);
            }
            knownToFlow += send(way, path) ? 1 : 0;
            assertThat(secretsMade())
                    .as("at \"%s\" with the seed %s", printable(path), SEED)
                    .isEmpty();
        }
        assertThat(knownToFlow).as("paths that Flow's matcher takes").isGreaterThan(PATHS / 5);
    }

    /** Returns the protected paths as a way in takes them. */
    List<String> spellings(Way way) {
        return PROTECTED;
    }

    /** Returns the path that Flow's matcher would be asked about. */
    String routed(String path) {
        return path;
    }

    /** Returns whether Flow has a route for the path. */
    private boolean send(Way way, String path) {
        history.follow("/");
        Location location;
        try {
            location = new Location(routed(path));
            LocationUtil.parseQueryParameters(path);
        } catch (InvalidLocationException | IllegalArgumentException refusedByFlow) {
            return false;
        }
        try {
            way.go.accept(path);
        } catch (InvalidLocationException | AssertionError refusedByFlow) {
            // The tests run with Flow's own assertions on, and those forbid a ? or a # in some places.
            return false;
        }
        history.roundTrip();
        return UI.getCurrent()
                .getInternals()
                .getRouter()
                .resolveNavigationTarget(location)
                .isPresent();
    }

    private static String misspell(String path, Random random) {
        if (path.isEmpty()) {
            return path;
        }
        int at = random.nextInt(path.length());
        char letter = path.charAt(at);
        UnaryOperator<String> instead = text -> path.substring(0, at) + text + path.substring(at + 1);
        String odd = pick(ODD, random);
        return switch (random.nextInt(10)) {
            // Flow cuts a character to its low byte.
            case 0 -> instead.apply(String.valueOf((char) (0xd800 + (random.nextInt(8) << 8) + (letter & 0xff))));
            case 1 -> instead.apply(String.valueOf((char) (((1 + random.nextInt(0xd7)) << 8) + (letter & 0xff))));
            case 2 -> instead.apply("%%%02x".formatted(letter & 0xff));
            case 3 -> instead.apply(odd + letter);
            case 4 -> instead.apply(String.valueOf(Character.toUpperCase(letter)));
            case 5 -> odd + path;
            case 6 -> path + odd;
            case 7 -> path + "/" + odd;
            case 8 -> path.replaceFirst("/", "//");
            default -> path.substring(0, path.lastIndexOf('/') + 1) + odd;
        };
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String printable(String text) {
        return text.chars()
                .mapToObj(c -> c >= ' ' && c <= '~' ? String.valueOf((char) c) : "\\u%04x".formatted(c))
                .collect(Collectors.joining());
    }
}
