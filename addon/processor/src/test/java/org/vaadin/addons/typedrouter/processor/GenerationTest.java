package org.vaadin.addons.typedrouter.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.processor.Project.source;

import com.google.testing.compile.Compilation;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.RouterLayout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteTree;

public class GenerationTest {

    private static final JavaFileObject SHELL =
            source("app.Shell", "@TypedRoute public class Shell extends Div implements RouterLayout {}");
    private static final JavaFileObject HOME = source("app.Home", "@TypedRoute public class Home extends Div {}");
    private static final JavaFileObject ITEM =
            source("app.shop.Item", "public record Item(long id) implements Destination {}");
    private static final JavaFileObject ITEM_LAYOUT = source(
            "app.shop.ItemLayout",
            "@TypedRoute(value = \"items/:id\", destination = Item.class) public class ItemLayout extends Div implements RouterLayout {}");
    private static final JavaFileObject REVIEWS =
            source("app.shop.more.reviews.Reviews", "@TypedRoute(\"reviews\") public class Reviews extends Div {}");

    public static class Handwritten extends Div implements RouterLayout {}

    @TempDir
    Path folder;

    private Project project;

    @BeforeEach
    void makeProject() throws IOException {
        project = new Project(folder);
    }

    @Test
    void foldersShowTheNestingUnlessAParentIsNamed() throws Exception {
        assertThat(project.build(
                        SHELL,
                        HOME,
                        ITEM,
                        ITEM_LAYOUT,
                        REVIEWS,
                        source(
                                "app.shop.Cart",
                                "@TypedRoute(value = \"cart\", parent = app.Shell.class) public class Cart extends Div {}"),
                        source(
                                "app.Login",
                                "@TypedRoute(value = \"login\", parent = UI.class) public class Login extends Div {}")))
                .isEmpty();

        assertThat(project.viewsAt("/")).isEqualTo("Shell Home");
        assertThat(project.viewsAt("/items/7/reviews")).isEqualTo("Shell ItemLayout Reviews");
        assertThat(project.viewsAt("/cart")).isEqualTo("Shell Cart");
        assertThat(project.viewsAt("/login")).isEqualTo("Login");
    }

    @Test
    void theGeneratedClassReadsLikeAHandwrittenOne() {
        Compilation compilation =
                javac().withProcessors(new TypedRouteProcessor()).compile(SHELL, source("app.Page", """
                @TypedRoute(value = "page", title = "A \\"$T\\" */", loader = Page.Load.class, guard = Page.Guard.class, retain = Page.None.class,
                        keepAlive = true, loadForDocument = true, errorView = Div.class, notFoundView = Div.class)
                @TypedRoute(value = "peek", titleKey = "peek", modal = true, head = Page.Tags.class, notFound = true)
                public class Page extends Div {
                    record None() {}
                    static class Tags implements RouteHead { public HeadTags tags(RouteMatch match) { return HeadTags.none(); } }
                    static class Load implements RouteLoader<None, String> { public String load(None none, LoadContext context) { return ""; } }
                    static class Guard implements RouteGuard { public void check(GuardContext context) {} }
                }"""));

        assertThat(compilation).succeededWithoutWarnings();
        assertThat(compilation)
                .generatedSourceFile("app.GeneratedRoutes")
                .contentsAsUtf8String()
                .contains("""
                return of(
                    layout(Shell.class)
                        .children(
                            route("page", Page.class)
                                .guard(Page.Guard.class)
                                .loader(Page.Load.class)
                                .retain(Page.None.class)
                                .errorView(Div.class)
                                .notFoundView(Div.class)
                                .title("A \\"$T\\" */")
                                .keepAlive()
                                .loadForDocument(),
                            route("peek", Page.class)
                                .titleKey("peek")
                                .head(new Page.Tags())
                                .modal()
                                .notFound()));
                """.indent(8));
    }

    @Test
    void soDoesOneWithAMenuItemSlowLoadersAConditionAndOldPaths() {
        Compilation compilation =
                javac().withProcessors(new TypedRouteProcessor()).compile(source("app.Page", """
                @TypedRoute(value = "page", parent = UI.class, title = "Page", menuIcon = "vaadin:users", menuOrder = -1, onlyIf = Page.On.class,
                        streamedLoader = Page.B.class, deferredLoader = Page.A.class, pendingView = Div.class, redirectFrom = {"", "old"})
                public class Page extends Div {
                    record None() {}
                    static class A implements RouteLoader<None, String> { public String load(None none, LoadContext context) { return ""; } }
                    static class B extends A {}
                    static class On implements RouteCondition { public boolean holds(GuardContext context) { return true; } }
                }"""));
        assertThat(compilation).succeededWithoutWarnings();
        assertThat(compilation)
                .generatedSourceFile("app.GeneratedRoutes")
                .contentsAsUtf8String()
                .contains("""
                        route("page", Page.class)
                            .onlyIf(Page.On.class)
                            .loader(Page.A.class, LoaderOptions.deferred())
                            .loader(Page.B.class, LoaderOptions.streamed())
                            .pendingView(Div.class)
                            .redirectFrom("")
                            .redirectFrom("old")
                            .title("Page")
                            .menu(MenuOptions.icon("vaadin:users").withOrder(-1))
                            .standalone());
                        """.indent(12));
    }

    @Test
    void vaadinsShellIsAParentThatNeedsNoTree() throws Exception {
        assertThat(project.build(
                        source(
                                "app.Main",
                                "@com.vaadin.flow.router.Layout final class Main extends Div implements RouterLayout {}"),
                        source(
                                "app.Tasks",
                                "@TypedRoute(value = \"tasks\", parent = Main.class, menu = true) @com.vaadin.flow.router.PageTitle(\"Tasks\") class Tasks extends Div {}"),
                        source("app.Other", "@TypedRoute(\"other\") class Other extends Div {}")))
                .isEmpty();
        assertThat(project.viewsAt("/tasks")).isEqualTo("Main Tasks");
        assertThat(project.viewsAt("/other")).isEqualTo("Other");
    }

    @Test
    void vaadinsParentLayoutNamesAParentToo() throws Exception {
        assertThat(
                        project.build(
                                SHELL,
                                source(
                                        "other.Office",
                                        "@TypedRoute(\"office\") @com.vaadin.flow.router.ParentLayout(app.Shell.class) public class Office extends Div implements RouterLayout {}")))
                .isEmpty();

        assertThat(project.viewsAt("/office")).isEqualTo("Shell Office");
    }

    @Test
    void viewsAndRecordsNeedNotBePublic() throws Exception {
        assertThat(project.build(SHELL, source("app.notes.Notes", """
                @TypedRoute("new") @TypedRoute(value = ":id", destination = Note.class) class Notes extends Div {}
                record Note(long id) implements Destination {}"""))).isEmpty();

        assertThat(project.viewsAt("/7")).isEqualTo("Shell Notes");
        assertThat(project.viewsAt("/new")).isEqualTo("Shell Notes");
    }

    @Test
    void ofTwoRoutesWithOneShapeTheNarrowerIsTriedFirst() throws Exception {
        assertThat(project.build(source("app.A", """
                @TypedRoute(value = ":a", destination = Slug.class) class A extends Div {}
                @TypedRoute(value = ":b", destination = Code.class) class B extends Div {}
                @TypedRoute(value = ":c", destination = Id.class) class C extends Div {}
                record Slug(String a) implements Destination {}
                record Code(@Size(max = 2) String b) implements Destination {}
                record Id(long c) implements Destination {}"""))).isEmpty();

        assertThat(List.of(project.viewsAt("/7"), project.viewsAt("/fi"), project.viewsAt("/lamp")))
                .containsExactly("C", "B", "A");
    }

    record Shop(String shop) implements Destination {}

    @Test
    void aRouteCanHangBelowAHandwrittenLayoutAndUseItsPathValues() throws Exception {
        assertThat(project.build(source("app.Order", """
                @TypedRoute(value = ":id", destination = Order.At.class, parent = %s.class)
                public class Order extends Div { record At(String shop, long id) implements Destination {} }""".formatted(Handwritten.class.getCanonicalName()))))
                .isEmpty();

        assertThat(project.viewsAt("/north/7", RouteTree.of(RouteTree.route(":shop", Shop.class, Handwritten.class))))
                .isEqualTo("Handwritten Order");
        assertThatThrownBy(() -> project.viewsAt("/north/7")).hasMessageContaining("Handwritten, which is in no tree");
    }

    @Test
    void anIncrementalBuildKeepsTheRoutesOfFilesThatItDidNotCompile() throws Exception {
        project.build(SHELL, HOME, ITEM, ITEM_LAYOUT);
        // As an IDE does with what a processor has written.
        Files.delete(project.classes().resolve("app/GeneratedRoutes.class"));
        Files.delete(project.classes().resolve("META-INF/services/" + TypedRoutes.Generated.class.getName()));

        assertThat(project.build(REVIEWS)).isEmpty();
        assertThat(project.build(source("app.Unrelated", "class Unrelated {}"))).isEmpty();

        assertThat(project.viewsAt("/")).isEqualTo("Shell Home");
        assertThat(project.viewsAt("/items/7/reviews")).isEqualTo("Shell ItemLayout Reviews");
    }

    @Test
    void anIncrementalBuildDropsWhatHasGone() throws Exception {
        project.build(HOME, REVIEWS);

        Files.delete(project.classes().resolve("app/Home.class"));
        assertThat(project.build(REVIEWS)).isEmpty();
        assertThat(project.viewsAt("/")).isEmpty();
        assertThat(project.viewsAt("/reviews")).isEqualTo("Reviews");

        assertThat(project.build(source("app.shop.more.reviews.Reviews", "public class Reviews extends Div {}")))
                .isEmpty();
        assertThat(project.viewsAt("/reviews")).isEmpty();
    }

    @Test
    void anIncrementalBuildChecksTheOldRoutesAgainstTheNewFiles() throws Exception {
        project.build(
                source("app.shop.Item", "public record Item(@UrlKey(\"id\") long number) implements Destination {}"),
                ITEM_LAYOUT);

        assertThat(project.build(HOME)).isEmpty();
        assertThat(project.build(source("app.shop.Item", "public record Item(long number) implements Destination {}")))
                .singleElement()
                .asString()
                .contains("has no :number");
    }

    @Test
    void testsAndOtherModulesAddTheirRoutesToThoseOfTheApplication() throws Exception {
        project.build(SHELL, HOME);
        Project tests = new Project(folder.resolve("tests"), project);

        assertThat(tests.build(source("app.Probe", "@TypedRoute(\"probe\") public class Probe extends Div {}")))
                .isEmpty();

        assertThat(tests.viewsAt("/")).isEqualTo("Shell Home");
        assertThat(tests.viewsAt("/probe")).isEqualTo("Shell Probe");
    }

    @Test
    void aDestinationThatAnotherProcessorGeneratesIsWaitedFor() throws Exception {
        assertThat(project.build(List.of(new TypedRouteProcessor(), new MakesItem()), ITEM_LAYOUT))
                .isEmpty();

        assertThat(project.viewsAt("/items/7")).isEqualTo("ItemLayout");
    }

    @SupportedAnnotationTypes("*")
    private static final class MakesItem extends AbstractProcessor {
        private boolean done;

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            if (!done) {
                done = true;
                try (Writer out = processingEnv
                        .getFiler()
                        .createSourceFile("app.shop.Item")
                        .openWriter()) {
                    out.append(ITEM.getCharContent(true));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return false;
        }
    }
}
