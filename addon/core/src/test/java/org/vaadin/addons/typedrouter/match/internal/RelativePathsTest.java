package org.vaadin.addons.typedrouter.match.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.match.internal.RelativePaths.Resolved;

class RelativePathsTest {

    private static Resolved resolve(String to, boolean byPath) {
        return RelativePaths.resolve(List.of("/", "/products/42"), "/products/42/reviews", to, byPath);
    }

    @Test
    void twoDotsDropALevelByRouteAndASegmentByPath() {
        assertThat(resolve("../x", false).path()).isEqualTo("/x");
        assertThat(resolve("../x", true).path()).isEqualTo("/products/x");
    }

    @Test
    void aBareQueryKeepsThePathAndAnEmptyTargetIsTheOwnersRoute() {
        assertThat(resolve("?", false)).isEqualTo(new Resolved("/products/42/reviews", "", null));
        assertThat(resolve("#a?b", false)).isEqualTo(new Resolved("/products/42/reviews", null, "a?b"));
        assertThat(resolve("", false)).isEqualTo(new Resolved("/products/42", null, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"%2e%2e", "a/%2E/b", "/.%2e/x", "%2e.?a=1"})
    void anEscapedDotSegmentIsRefused(String to) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> resolve(to, false))
                .withMessageContaining("browsers remove");
    }

    @ParameterizedTest
    @ValueSource(strings = {"//host", "/\\host", "/\t/host", "/.//host", "..//host", "/a/..//host"})
    void theResultNeverNamesAHost(String to) {
        assertThat(resolve(to, false).path()).matches("/(%5C|%09/)?host");
    }
}
