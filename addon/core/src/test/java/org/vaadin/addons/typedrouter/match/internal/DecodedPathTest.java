package org.vaadin.addons.typedrouter.match.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.vaadin.addons.typedrouter.url.internal.PathText;

class DecodedPathTest {

    @Property(tries = 5000, seed = "1")
    void itHasTheSegmentsThatSplittingAndDecodingGive(
            @ForAll @Chars({'/', '.', 'a', '%', '2', 'F', 'e'}) @StringLength(max = 20) String escaped,
            @ForAll @Chars({'/', '.', 'a'}) @StringLength(max = 80) String plain) {
        for (String raw : List.of(escaped, plain)) {
            List<String> expected =
                    PathText.split(raw).stream().map(PathText::decode).toList();
            DecodedPath path = DecodedPath.of(raw);
            assertThat(path.toList()).isEqualTo(expected);
            assertThat(path.hasDotSegment()).isEqualTo(expected.stream().anyMatch(PathText::isDotSegment));
            for (int i = 0; i < expected.size(); i++) {
                assertThat(path.hash(i)).isEqualTo(expected.get(i).hashCode());
                assertThat(path.rest(i)).isEqualTo(String.join("/", expected.subList(i, expected.size())));
            }
        }
    }
}
