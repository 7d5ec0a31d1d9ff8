package org.vaadin.addons.typedrouter.route.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Adds a language's prefix and words to a path, and takes them away. Only the routes know which segments are words and which are values. */
final class PathTranslator {

    /** Each segment that may be a translation doubles the readings of a path. Those after this many are left as they are. */
    private static final int MAX_WORDS = 10;

    /** A public path, read. */
    record Read(String path, Language language) {}

    private final Languages languages;
    private final RouteTable table;

    PathTranslator(Languages languages, RouteTable table) {
        this.languages = languages;
        this.table = table;
    }

    Read read(String path) {
        List<String> segments = PathText.split(path);
        Language language = languageAt(segments, 0);
        boolean isDefault = languages.byDefault().equals(language);
        // The default language has a prefix only before a path that would itself be taken for one.
        if (language == null || (isDefault && languageAt(segments, 1) == null)) {
            return new Read(path, languages.byDefault());
        }
        return new Read(original(segments.subList(1, segments.size()), language), language);
    }

    /** A path that the language cannot spell stays in the default one, as when a value is the word of a neighbouring route. */
    String write(String path, Language language) {
        if (!language.equals(languages.byDefault())) {
            List<String> segments = new ArrayList<>(PathText.split(path));
            String plain = join(segments);
            IntPredicate isStatic = table.staticSegments(path, false);
            for (int i = 0; i < segments.size(); i++) {
                String word = language.translations().get(PathText.decode(segments.get(i)));
                if (word != null && isStatic.test(i)) {
                    segments.set(i, PathText.encodeStatic(word));
                }
            }
            if (decoded(original(segments, language)).equals(decoded(plain))) {
                segments.add(0, language.prefix());
                return join(segments);
            }
        }
        return read(path).path().equals(path)
                ? path
                : "/" + languages.byDefault().prefix() + path;
    }

    /** Tells whether a language spells a path as it is, but for its prefix. */
    boolean onlyPrefixes(String path, Language language) {
        List<String> segments = PathText.split(path);
        return languageAt(segments, 0) == null
                && (language.equals(languages.byDefault())
                        || decoded(write(path, language))
                                .equals(decoded(join(PathText.split("/" + language.prefix() + path)))));
    }

    /** Takes back as many translations as still leave a route with static text in their places. */
    private String original(List<String> segments, Language language) {
        int[] words = IntStream.range(0, segments.size())
                .filter(i -> language.originals().containsKey(PathText.decode(segments.get(i))))
                .limit(MAX_WORDS)
                .toArray();
        for (int count = words.length; count > 0; count--) {
            for (int choice = 1; choice < 1 << words.length; choice++) {
                String path =
                        Integer.bitCount(choice) == count ? original(segments, language, chosen(words, choice)) : null;
                if (path != null) {
                    return path;
                }
            }
        }
        return join(segments);
    }

    private @Nullable String original(List<String> segments, Language language, int[] words) {
        List<String> candidate = new ArrayList<>(segments);
        for (int i : words) {
            candidate.set(
                    i,
                    PathText.encodeStatic(requireNonNull(language.originals().get(PathText.decode(segments.get(i))))));
        }
        String path = join(candidate);
        return IntStream.of(words).allMatch(table.staticSegments(path, true)) ? path : null;
    }

    private static int[] chosen(int[] words, int bits) {
        return IntStream.range(0, words.length)
                .filter(i -> (bits >> i & 1) == 1)
                .map(i -> words[i])
                .toArray();
    }

    private @Nullable Language languageAt(List<String> segments, int index) {
        return index < segments.size() ? languages.withPrefix(PathText.decode(segments.get(index))) : null;
    }

    private static List<String> decoded(String path) {
        return PathText.split(path).stream().map(PathText::decode).toList();
    }

    /** Leaves out empty segments, or {@code /fi//host} would become a URL of another site. */
    private static String join(List<String> segments) {
        return segments.stream().filter(segment -> !segment.isEmpty()).collect(Collectors.joining("/", "/", ""));
    }
}
