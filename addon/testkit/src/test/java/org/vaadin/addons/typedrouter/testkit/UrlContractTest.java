package org.vaadin.addons.typedrouter.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.vaadin.addons.typedrouter.route.RouteTree.existing;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.lazy;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.RouteUrls;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.schema.UrlSeparator;

class UrlContractTest {

    private static final String FLAG = "typedrouter.contract.update";

    @AnonymousAllowed
    public static class Page extends Div {}

    @AnonymousAllowed
    public static class Other extends Div {}

    @AnonymousAllowed
    public static class Renamed extends Div {}

    @AnonymousAllowed
    public static class Open extends Div implements RouterLayout {}

    @PermitAll
    public static class Members extends Div implements RouterLayout {}

    @RolesAllowed("ADMIN")
    public static class Admins extends Div implements RouterLayout {}

    @RolesAllowed({"ADMIN", "CLERK"})
    public static class Staff extends Div implements RouterLayout {}

    public static class Heir extends Admins {}

    @Route("stock/:id")
    @AnonymousAllowed
    public static class Stock extends Div {}

    public static class Tenant implements RouteGuard {
        @Override
        public void check(GuardContext context) {}
    }

    enum Sort {
        NAME,
        PRICE
    }

    enum Fewer {
        NAME
    }

    enum More {
        NAME,
        PRICE,
        AGE
    }

    record Id(@Positive long id) implements Destination {}

    record Small(@Positive int id) implements Destination {}

    record Numbered(long number) implements Destination {}

    record Name(String id) implements Destination {}

    record Pair(String a, String b) implements Destination {}

    record English(@UrlDefault("en") String lang) implements Destination {}

    record Finnish(@UrlDefault("fi") String lang) implements Destination {}

    record Coded(@Pattern(regexp = "[A-Z]{3}-7") String id) implements Destination {}

    record Q(String q) {}

    record Text(String text) {}

    record Aliased(@UrlKey(aliases = "q") String text) {}

    record Brief(@Size(max = 10) String q) {}

    record Letters(@Pattern(regexp = "[a-z ]*") String q) {}

    record Many(List<String> q) {}

    record Commas(@UrlSeparator(',') List<String> q) {}

    record Count(Integer q) {}

    record Capped(@Max(99) Integer q) {}

    record Decimal(Double q) {}

    record Day(LocalDate q) {}

    record Sorted(Sort q) {}

    record SortedFewer(Fewer q) {}

    record SortedMore(More q, int added) {}

    record Ten(@UrlDefault("10") int q) {}

    record Twenty(@UrlDefault("20") int q) {}

    record PinnedTen(
            @UrlDefault(value = "10", keepInUrl = true) int q) {}

    record Odd(
            @UrlKey("a b=,#ä") @UrlDefault({"", "x,y z", "x{4}"})
            List<String> q) {}

    @TempDir
    Path folder;

    private static RouteTree tree(RouteNode... routes) {
        return RouteTree.of(routes);
    }

    private static RouteTree reading(Class<? extends Record> search) {
        return tree(route("list", Page.class).search(search));
    }

    private static <L extends Div & RouterLayout> RouteTree inside(Class<L> layout) {
        return tree(layout(layout).children(route("a", Page.class)));
    }

    private static RouteNode item() {
        return route("items/:id", Id.class, Page.class);
    }

    private Path contractOf(RouteTree routes) {
        Path file = folder.resolve("new/urls.txt");
        System.setProperty(FLAG, "");
        try {
            UrlContract.assertKept(file, RouteUrls.of(routes));
        } finally {
            System.clearProperty(FLAG);
        }
        return file;
    }

    static Stream<Arguments> breaking() {
        RouteNode moved = route("products/:id", Id.class, Page.class);
        return Stream.of(
                arguments(
                        tree(item()),
                        tree(moved),
                        "/items/1 would no longer be found. Add redirect(\"items/:id\", ...)"),
                arguments(
                        tree(item()),
                        tree(moved, route("*", Other.class)),
                        "/items/1 showed Page, and would show Other of /*"),
                arguments(tree(item()), tree(route("*", Other.class)), "would show Other of /*"),
                arguments(
                        tree(item()),
                        tree(moved, redirect("items/:id", "/product/:id")),
                        "/items/1 would no longer be found"),
                arguments(
                        tree(item()),
                        tree(route("items/:id", Small.class, Page.class)),
                        "/items/9223372036854775807 would no longer be found"),
                arguments(
                        tree(route("items/:id", Name.class, Page.class)),
                        tree(item()),
                        "/items/any%20text would no longer be found"),
                arguments(
                        tree(moved, redirect("items/:id", "/products/:id")),
                        tree(moved),
                        "/items/1 would no longer be found"),
                arguments(
                        tree(route("a", Page.class), route("b", Other.class)),
                        tree(route("b", Page.class), route("a", Other.class)),
                        "/a showed Page, and would show Other"),
                arguments(
                        tree(route(":a/:b", Pair.class, Page.class)),
                        tree(route(":b/:a", Pair.class, Page.class)),
                        "Keep the order of the parameters"),
                arguments(
                        tree(route("u/:id", Name.class, Page.class)),
                        tree(route("u/:id", Name.class, Page.class), route("u/new", Other.class)),
                        "/u/new showed Page"),
                arguments(
                        tree(route("docs?/a", Page.class)),
                        tree(route("docs/a", Page.class)),
                        "/a would no longer be found"),
                arguments(
                        tree(route(":lang?/a", English.class, Page.class)),
                        tree(route(":lang?/a", Finnish.class, Page.class)),
                        "meant \"en\", and would mean \"fi\""),
                arguments(
                        tree(route("c/:id", Coded.class, Page.class)),
                        tree(route("d/:id", Coded.class, Page.class)),
                        "/c/:id is gone"),
                arguments(
                        tree(lazy("late", () -> tree(route("a", Page.class)))),
                        tree(lazy("late", () -> tree(route("b", Page.class)))),
                        "/late/a would no longer be found"),
                arguments(
                        tree(existing(Id.class, Stock.class)),
                        tree(existing(Small.class, Stock.class)),
                        "/stock/9223372036854775807"),
                arguments(
                        reading(Q.class),
                        reading(Text.class),
                        "/list?q=any+text would lose its q. If the key has a new name, add @UrlKey(aliases = \"q\")"),
                arguments(
                        reading(Q.class),
                        tree(route("new", Page.class).search(Q.class), redirect("list", "/new?a=1")),
                        "a target with no query of its own"),
                arguments(reading(Q.class), reading(Brief.class), "characters) would no longer be read"),
                arguments(reading(Q.class), reading(Count.class), "/list?q=any+text would no longer be read"),
                arguments(reading(Count.class), reading(Capped.class), "/list?q=2147483647 would no longer be read"),
                arguments(reading(Decimal.class), reading(Count.class), "would no longer be read"),
                arguments(reading(Day.class), reading(Count.class), "/list?q=2001-02-03"),
                arguments(reading(Sorted.class), reading(SortedFewer.class), "/list?q=price would no longer be read"),
                arguments(reading(Many.class), reading(Q.class), "was a list"),
                arguments(reading(Many.class), reading(Commas.class), "would be read as two"),
                arguments(reading(Q.class), reading(Letters.class), "q=Z9-"),
                arguments(tree(item()), tree(moved, redirect("items/:id", "/products/1")), "other values than its own"),
                arguments(
                        tree(route("x/:a/:b", Pair.class, Page.class)),
                        tree(route("y/:a/:b", Pair.class, Page.class), redirect("x/:a/:b", "/y/:b/:a")),
                        "other values than its own"),
                arguments(
                        tree(item().outlet("side", Admins.class)),
                        tree(item().outlet("side", Open.class)),
                        "The outlet side of /items/:id was open to the role ADMIN"),
                arguments(tree(route("a", Page.class)), tree(route("a", Div.class)), "would be open to nobody"),
                arguments(reading(Commas.class), reading(Many.class), "separated by ','"),
                arguments(
                        reading(Ten.class),
                        reading(Twenty.class),
                        "/list without q meant \"10\", and would mean \"20\""),
                arguments(
                        inside(Admins.class),
                        inside(Staff.class),
                        "was open to the role ADMIN, and would be open to the role ADMIN or CLERK"),
                arguments(inside(Admins.class), inside(Members.class), "would be open to logged-in users"),
                arguments(
                        inside(Heir.class),
                        inside(Open.class),
                        "was open to the role ADMIN, and would be open to anyone"),
                arguments(inside(Members.class), tree(route("a", Page.class)), "would be open to anyone"),
                arguments(
                        inside(Admins.class),
                        tree(route("b", Page.class), redirect("a", "/b")),
                        "would be open to anyone"),
                arguments(tree(item().guard(Tenant.class)), tree(item()), "no longer behind the guard Tenant"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("breaking")
    void aChangeThatBreaksABookmarkOrOpensAPageFails(RouteTree before, RouteTree after, String message) {
        Path file = contractOf(before);
        UrlContract.assertKept(file, RouteUrls.of(before));

        assertThatThrownBy(() -> UrlContract.assertKept(file, RouteUrls.of(after)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(message)
                .hasMessageContaining("-D" + FLAG);
        UrlContract.assertKept(contractOf(after), RouteUrls.of(after));
    }

    static Stream<Arguments> harmless() {
        RouteNode moved = route("products/:id", Id.class, Page.class);
        return Stream.of(
                arguments(tree(item()), tree(item(), route("items/new", Other.class), route("more", Other.class))),
                arguments(tree(route("*", Other.class)), tree(item(), route("*", Other.class))),
                arguments(tree(item()), tree(route("items/:number", Numbered.class, Renamed.class))),
                arguments(tree(item()), tree(route("items/:id", Name.class, Page.class))),
                arguments(
                        tree(item()),
                        tree(layout(Members.class)
                                .children(route("items").children(route(":id", Id.class, Page.class))))),
                arguments(tree(item()), tree(moved, redirect("items/:id", "/products/:id"))),
                arguments(tree(item()), tree(moved, redirect("items/:id", Id.class, id -> id))),
                arguments(
                        tree(route("x").children(route("a", Page.class))),
                        tree(route("x").children(route("b", Page.class), redirect("a", "b")))),
                arguments(tree(route("a", Page.class)), tree(route(":lang?/a", English.class, Page.class))),
                arguments(tree(redirect("old", "/elsewhere"), item()), tree(redirect("old", "/elsewhere"), item())),
                arguments(
                        tree(layout(Admins.class).children(route("a", Page.class)), index(Other.class)),
                        tree(redirect("a", "/"), index(Other.class))),
                arguments(reading(Q.class), reading(Aliased.class)),
                arguments(reading(Q.class), reading(Many.class)),
                arguments(reading(Brief.class), reading(Q.class)),
                arguments(reading(Capped.class), reading(Decimal.class)),
                arguments(reading(Sorted.class), reading(SortedMore.class)),
                arguments(reading(PinnedTen.class), reading(Twenty.class)),
                arguments(reading(Odd.class), reading(Odd.class)),
                arguments(inside(Staff.class), inside(Admins.class)));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("harmless")
    void additionsRenamesAndCoveredMovesPassAndLeaveTheFileAlone(RouteTree before, RouteTree after) throws IOException {
        Path file = contractOf(before);
        String text = Files.readString(file);

        UrlContract.assertKept(file, RouteUrls.of(after));

        assertThat(file).hasContent(text);
    }

    @Test
    void aFileOfFormatOneIsReadWithAnyLineEndings() throws IOException {
        Path file = Files.writeString(folder.resolve("urls.txt"), """
                format 1

                route /items/:id
                  shows Page
                  access role ADMIN
                  guard Tenant
                  path id type=long reads=1,9223372036854775807
                  key q type=String list=%2C default=a,b default-in-url reads=any+text,x{255}
                """.replace("\n", "\r\n"));

        assertThatThrownBy(() -> UrlContract.assertKept(file, RouteUrls.of(tree(item().search(Many.class)))))
                .hasMessageContainingAll("the role ADMIN", "the guard Tenant", "separated by ','");
    }

    @Test
    void aMissingEmptyOrDamagedFileFails() throws IOException {
        Path file = folder.resolve("urls.txt");
        RouteUrls urls = RouteUrls.of(tree(item()));
        assertThatThrownBy(() -> UrlContract.assertKept(file, urls)).hasMessageContaining("There is no URL contract");

        Files.writeString(file, "");
        assertThatThrownBy(() -> UrlContract.assertKept(file, urls)).hasMessageContaining("protects nothing");
        Files.writeString(file, "format 1\nroute /a\n<<<<<<< HEAD\n");
        assertThatThrownBy(() -> UrlContract.assertKept(file, urls)).hasMessageContaining("Line 3 of the URL contract");
    }
}
