package org.vaadin.addons.typedrouter.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.vaadin.addons.typedrouter.processor.Project.source;

import com.google.testing.compile.Compilation;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.schema.SearchSchema;

/** Each case has its mistake in its last line. */
class MistakesTest {

    private static final String SHARED = """
            record Id(long id) implements Destination {} record Name(String name) implements Destination {} \
            class IdLoader implements RouteLoader<Id, String> { public String load(Id id, LoadContext context) { return ""; } } \
            enum Sort { NAME, TOP_RATED } record Paging(@UrlDefault("1") int page) {} \
            """;

    @TempDir
    Path folder;

    private static JavaFileObject file(String code) {
        return source("app.Case", SHARED + code.replace('\'', '"').replace("~", "\n"));
    }

    private static Compilation compile(JavaFileObject... files) {
        return javac().withProcessors(new TypedRouteProcessor()).compile(files);
    }

    private static void assertRefused(String code, String message) {
        JavaFileObject file = file(code);
        Compilation compilation = compile(file);

        assertThat(compilation).hadErrorContaining(message).inFile(file).onLine(code.split("~").length);
        assertThat(compilation).hadErrorCount(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            @TypedRoute(~'a/*/b') class V extends Div {}                                                  | has a bad pattern
            @TypedRoute(':id') class L extends Div implements RouterLayout {}~@TypedRoute(':id') class V extends Div {} | :id is there twice
            @TypedRoute(~':id') class V extends Div {}                                                    | has :id with no record component
            @TypedRoute(value = 'a',~destination = Id.class) class V extends Div {}                       | has no :id for app.Id.id. Add it to the pattern
            @TypedRoute(value = ':id/:more',~destination = Id.class) class V extends Div {}               | Add the component more to app.Id
            @TypedRoute(value = ':id?',~destination = Id.class) class V extends Div {}                    | can lack :id
            class D implements Destination {} @TypedRoute(value = 'a',~destination = D.class) class V extends Div {} | which is no record
            @TypedRoute('a') class U extends Div {}~@TypedRoute('/a/') class V extends Div {}             | is ambiguous with /a (app.U)
            @TypedRoute class U extends Div {}~@TypedRoute class V extends Div {}                         | is ambiguous
            @TypedRoute('a') @TypedRoute('a') class V extends Div {}                                      | is ambiguous
            @TypedRoute(value = 'a/:id', destination = Id.class) class U extends Div {}~@TypedRoute(value = 'b/:id', destination = Id.class) class V extends Div {} | has the same destination
            @TypedRoute('a') class U extends Div {} @TypedRoute(value = 'b',~parent = U.class) class V extends Div {} | Let it implement RouterLayout
            @TypedRoute(~parent = V.class) class V extends Div implements RouterLayout {}                 | would be inside itself
            @TypedRoute(value = ':name', destination = Name.class,~loader = IdLoader.class) class V extends Div {} | is for other path values. It has no :id
            @TypedRoute(value = ':id', loader = IdLoader.class) class L extends Div implements RouterLayout {}~@TypedRoute(value = 'a', loader = IdLoader.class) class V extends Div {} | twice in its chain
            @TypedRoute(value = 'a', modal = true) class L extends Div implements RouterLayout {}~@TypedRoute(value = 'b', modal = true) class V extends Div {} | is modal inside
            @TypedRoute(value = ':id', destination = Id.class,~redirectFrom = 'old') class V extends Div {} | which has no :id
            @TypedRoute(value = 'a',~redirectFrom = 'a/*/b') class V extends Div {}                       | has a bad pattern
            @TypedRoute(value = 'a',~menu = true) class V extends Div {}                                  | menu item with no label
            @TypedRoute(value = ':name', destination = Name.class,~deferredLoader = IdLoader.class) class V extends Div {} | is for other path values
            @TypedRoute(value = ':id', loader = IdLoader.class,~streamedLoader = IdLoader.class) class V extends Div {} | twice in its chain
            @TypedRoute('a') class V {}                                                                   | no Vaadin component
            @TypedRoute('a') abstract class V extends Div {}                                              | has an abstract view
            class O {~@TypedRoute('a') class V extends Div {} }                                           | Make the class static
            class O {~@TypedRoute('a') private static class V extends Div {} }                            | Remove private
            @TypedRoute(title = 'a',~titleKey = 'b') class V extends Div {}                               | Remove one
            @TypedRoute class L extends Div implements RouterLayout {} @TypedRoute(value = 'm', parent = L.class) class M extends Div implements RouterLayout {}~@TypedRoute('a') class V extends Div {} | could be inside L or M
            class H extends Div implements RouterLayout {} @TypedRoute(value = 'a', parent = H.class) class U extends Div {}~@TypedRoute(value = 'a', parent = H.class) class V extends Div {} | is ambiguous
            """)
    void aWrongRouteIsAnErrorWhereItStands(String code, String message) {
        assertRefused(code, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            record R(int q,~@UrlKey('q') int text) {}                          | the key "q" is already used by R.q
            record R(int a,~@UrlKey(aliases = 'a') int b) {}                   | the key "a" is already used
            record R(@UrlKey('no-q') int a,~@NotNull @UrlDefault('') String q) {} | the key "no-q" is already used
            record R(@UrlDefault('1') int page,~Paging paging) {}              | R.paging.page: the key "page"
            record R(~@UrlDefault('one') int page) {}                          | the default "one" cannot be read
            record R(~@UrlDefault('300') byte small) {}                        | the default "300" cannot be read
            record R(~@UrlDefault('2001-13-01') Optional<LocalDate> day) {}    | the default "2001-13-01" cannot be read
            record R(~@NotNull @UrlDefault('price') Sort sort) {}              | name, top-rated
            record R(~@UrlDefault({'1', 'x'}) List<Integer> sizes) {}          | the default "x" cannot be read
            record R(~@UrlDefault({'1', '2'}) int page) {}                     | has several values
            record R(int page,~@UrlResets('pgae') int size) {}                 | @UrlResets names "pgae"
            record R(Paging paging,~@UrlResets('paging.size') int size) {}     | @UrlResets names "paging.size"
            record R(~@UrlResets('size') int size) {}                          | no other component
            """)
    void aWrongRecordIsAnErrorInTheWordsOfTheRunTimeCheck(String code, String message) throws Exception {
        assertRefused(code, message);

        Project project = new Project(folder);
        project.build(List.of(), file(code));
        Throwable atRunTime = catchThrowable(() ->
                project.running(() -> SearchSchema.of(Project.load("app.R").asSubclass(Record.class))));
        assertThat(compile(file(code))).hadErrorContaining(atRunTime.getMessage());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "record R(@NotNull @UrlDefault('Top_Rated') Sort sort, @UrlDefault('yes') boolean flag, @UrlSeparator((char) 59) @UrlDefault('1;2') Set<Long> ids) {}",
                "record R(@UrlPrefix('a.') Paging a, @UrlPrefix('b.') Paging b, @UrlResets({'a', 'b.page'}) int size) {}",
                "record R(@UrlKey('value') int own, Id wrapped) {}",
                "record R(@UrlDefault('a') @Nullable String one, @UrlDefault('a') @NotBlank String two, @UrlDefault('a') Optional<String> three) {}",
                "@NullMarked class O { record Inner(@UrlDefault('a') String text) {} } record R(O.Inner inner) {}",
                "record R(@UrlFormat(FreeTextCodec.class) @NonNull @UrlDefault('a') String text) {}"
            })
    void aRecordThatWorksAtRunTimeCompilesWithNoWarning(String code) throws Exception {
        Project project = new Project(folder);

        assertThat(project.build(file(code))).isEmpty();
        assertThat(project.running(() -> SearchSchema.of(Project.load("app.R").asSubclass(Record.class))
                        .keys()))
                .isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class Money {} record R(@NotNull @UrlDefault('5 EUR') Money price) {}",
                "record Money(int cents, String unit) {} record R(@UrlKey('cents') int other, Money min, Money max) {}",
                "abstract class Days implements UrlCodec<LocalDate> {} record R(@NotNull @UrlDefault('today') LocalDate day) {}",
                "class Beans { UrlCodec<Sort> sorts() { return null; } } record R(@UrlDefault('n') List<Sort> sorts) {}",
                "record R(@SuppressWarnings('typedrouter') @UrlDefault('today') LocalDate day) {}"
            })
    void aTypeThatMayHaveACodecIsLeftToTheRunTime(String code) {
        assertThat(compile(file(code))).succeededWithoutWarnings();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            record R(int page,~@UrlKey('q') @UrlDefault('') String text) {}                                  | anyone can make it null with ?no-q
            class Admin extends Div implements RouterLayout {}~@TypedRoute('users') class V extends Div {}   | is not inside app.Admin, which has no @TypedRoute
            @TypedRoute('a') class L extends Div implements RouterLayout {}~@TypedRoute('a/b') class V extends Div {} | repeats the path of its layout
            """)
    void aLikelySlipIsAWarning(String code, String message) {
        JavaFileObject file = file(code);
        Compilation compilation = compile(file);

        assertThat(compilation).succeeded();
        assertThat(compilation).hadWarningContaining(message).inFile(file).onLine(2);
    }

    @Test
    void aMissingClassIsLeftToTheCompiler() {
        Compilation compilation =
                compile(file("@TypedRoute(value = ':id', destination = Nothing.class) class V extends Div {}"));

        assertThat(compilation).hadErrorContaining("cannot find symbol");
        assertThat(compilation).hadErrorCount(1);
    }
}
