package org.vaadin.addons.typedrouter.component;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.RouterLayout;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.component.internal.workspace.StoredTabs;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.Invalidation;
import org.vaadin.addons.typedrouter.navigation.KeepAliveObserver;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.RouterHistory;
import org.vaadin.addons.typedrouter.navigation.internal.UiRouter;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.TestAccess;
import org.vaadin.addons.typedrouter.support.Views.Inner;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.Missing;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Three;
import org.vaadin.addons.typedrouter.support.Views.Two;
import org.vaadin.addons.typedrouter.testkit.RouterAssertions;
import org.vaadin.addons.typedrouter.url.AppUrl;

class WorkspaceTest extends MockApp {

    private String refused = "desk/66";

    private final TestAccess access =
            new TestAccess(context -> context.getLocation().getPath().equals(refused) && !context.isErrorHandling()
                    ? context.deny("No")
                    : context.allow());

    public static class Desk extends Probe implements RouterLayout {
        final Workspace workspace = new Workspace();

        public Desk() {
            add(workspace);
        }
    }

    public static class Document extends Probe.Frame implements KeepAliveObserver {
        final long id = nav.params(Item.class).get().id();

        public Document() {
            add(new Outlet("aside"));
        }

        @Override
        public void onKept() {
            log("kept");
        }

        @Override
        public void onRestored() {
            log("restored");
        }
    }

    public static class Form extends Probe {
        static final List<BlockedNavigation> QUESTIONS = new ArrayList<>();

        boolean changed;

        public Form() {
            nav.block(attempt -> changed && attempt.leavesView(), QUESTIONS::add);
        }
    }

    public static class Wizard extends Probe {
        public Wizard() {
            add(new NestedRouter(
                    () -> RouteTree.of(
                            index(Form.class), route("popup", Form.class).modal()),
                    RouterHistory.memory("/")));
        }
    }

    public static class Name implements RouteLoader<Item, String> {
        static long deleted;

        @Override
        public String load(Item item, LoadContext context) {
            Events.add("load " + item.id());
            if (item.id() == 404 || item.id() == deleted) {
                throw new NotFoundException();
            }
            return "No. " + item.id();
        }
    }

    @BeforeEach
    void declare() {
        Form.QUESTIONS.clear();
        Name.deleted = 0;
        access.user = "ann";
        onEachUi(ui -> ui.addBeforeEnterListener(access));
        configure(settings -> settings.withExecutor(Runnable::run));
        routes(layout(Shell.class)
                .retain("theme")
                .children(
                        index(Two.class),
                        route("elsewhere/:id", Document.class).loader(Name.class),
                        route("desk", Desk.class)
                                .notFoundView(Missing.class)
                                .children(
                                        index(One.class),
                                        route(":id", Item.class, Document.class)
                                                .loader(Name.class)
                                                .title(match -> match.data(Name.class))
                                                .children(
                                                        index(Form.class),
                                                        route("notes", Three.class),
                                                        route("aside", Inner.class)
                                                                .outlet("aside", Form.class)
                                                                .children(route("more", Three.class)),
                                                        route("wizard", Wizard.class)))));
        open("/desk/1?pane=a");
    }

    private List<String> tabs() {
        history.roundTrip();
        return view(Desk.class).workspace.getTitles();
    }

    private static BlockedNavigation question() {
        assertThat(Form.QUESTIONS).hasSize(1);
        return Form.QUESTIONS.remove(0);
    }

    private Form changeAndOpen(String url) {
        Form form = view(Form.class);
        form.changed = true;
        history.follow(url);
        return form;
    }

    @Test
    void aTabKeepsItsViewsItsDataAndItsSearchAndSwitchingAsksNothing() {
        Document first = view(Document.class);
        Form form = changeAndOpen("/desk/2/notes?pane=b");
        assertThat(view(Document.class).id).isEqualTo(2);
        Events.clear();
        history.follow("/desk/1");
        assertThat(view(Document.class)).isSameAs(first);
        assertThat(view(Form.class)).isSameAs(form);
        assertThat(Events.take())
                .contains("restored Document")
                .noneMatch(event -> event.startsWith("load") || event.startsWith("new"));
        first.nav.navigate(new Item(2));
        assertThat(history.entries())
                .containsExactly("/desk/1?pane=a", "/desk/2/notes?pane=b", "/desk/1?pane=a", "/desk/2/notes?pane=b");
        history.back();
        assertThat(view(Form.class)).isSameAs(form);
        assertThat(tabs()).containsExactly("No. 1", "No. 2");
        assertThat(Form.QUESTIONS).isEmpty();
    }

    @Test
    void aLinkWithASearchDecidesAndWhatIsRetainedIsTodays() {
        history.follow("/desk/2?theme=dark");
        history.follow("/desk/1");
        assertThat(history.url()).isEqualTo("/desk/1?pane=a&theme=dark");
        history.follow("/desk/002?pane=z");
        assertThat(history.url()).isEqualTo("/desk/002?pane=z&theme=dark");
        assertThat(tabs()).containsExactly("No. 1", "No. 2");
    }

    @Test
    void anIndexAndAMissingPageAreNoTabsAndCloseNone() {
        Form form = changeAndOpen("/desk");
        history.follow("/desk/404");
        history.follow("/desk/abc");
        assertThat(views()).containsExactly("Shell", "Desk", "Missing");
        assertThat(tabs()).containsExactly("No. 1");
        history.follow("/desk/1");
        assertThat(view(Form.class)).isSameAs(form);
    }

    @Test
    void aTabsViewServesNoOtherRoute() {
        Document first = view(Document.class);
        history.follow("/elsewhere/1");
        assertThat(view(Document.class)).isNotSameAs(first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/desk/66", "/desk/1/notes"})
    void whatWouldDropTheWorkOfAnotherTabAsks(String url) {
        Form form = changeAndOpen("/desk/2");
        assertThat(UiRouter.of(UI.getCurrent()).blocksUnload()).isTrue();
        view(Desk.class).nav.navigate(url, NavigateOptions.push().ignoreBlockers());
        question().stay();
        assertThat(history.url()).isEqualTo("/desk/2");
        history.follow("/desk/1");
        assertThat(view(Form.class)).isSameAs(form);
    }

    @Test
    void leavingAsksEachTabWithChangesThoseInANestedRouterToo() {
        changeAndOpen("/desk/2/wizard");
        changeAndOpen("/desk/3");
        changeAndOpen("/");
        List<String> asked = new ArrayList<>();
        while (!Form.QUESTIONS.isEmpty()) {
            BlockedNavigation next = question();
            asked.add(next.from().path());
            next.proceed();
        }
        assertThat(asked).containsExactlyInAnyOrder("/desk/1", "/desk/2/wizard", "/desk/3");
        assertThat(history.url()).isEqualTo("/");
    }

    @Test
    void closingAsksAndThenSelectsTheTabUsedBefore() {
        history.follow("/desk/2");
        history.follow("/desk/3");
        history.follow("/desk/1");
        view(Form.class).changed = true;
        Workspace workspace = view(Desk.class).workspace;
        workspace.closeSelected();
        question().stay();
        assertThat(tabs()).hasSize(3);
        workspace.closeSelected();
        question().proceed();
        assertThat(tabs()).containsExactly("No. 2", "No. 3");
        assertThat(history.url()).isEqualTo("/desk/3");
        history.follow("/desk/1");
        assertThat(view(Form.class).changed).isFalse();
    }

    @Test
    void aTabThatIsTypedIntoWhileItClosesStaysOpen() {
        history.follow("/desk/2");
        history.follow("/desk/1");
        Form form = view(Form.class);
        UI.getCurrent().addBeforeLeaveListener(event -> form.changed = true);
        view(Desk.class).workspace.closeSelected();
        assertThat(history.url()).isEqualTo("/desk/2");
        assertThat(tabs()).containsExactly("No. 1", "No. 2");
        history.follow("/desk/1");
        assertThat(view(Form.class)).isSameAs(form);
    }

    @Test
    void atItsBoundItClosesTheLongestUnusedTabThatHasNoChanges() {
        view(Desk.class).workspace.setMaxTabs(2);
        changeAndOpen("/desk/2");
        history.follow("/desk/3");
        assertThat(tabs()).containsExactly("No. 1", "No. 3");
        changeAndOpen("/desk/4");
        assertThat(tabs()).containsExactly("No. 1", "No. 3", "No. 4");
        assertThat(Form.QUESTIONS).isEmpty();
    }

    @Test
    void aRevalidationReachesATabWhenItReturns() {
        history.follow("/desk/2");
        view(Desk.class).nav.revalidate(Invalidation.of(Name.class, new Item(1)));
        history.roundTrip();
        Events.clear();
        history.follow("/desk/1");
        assertThat(Events.take("load")).containsExactly("load 1");
    }

    @Test
    void anotherUserGetsNoTabAndNoViewOfTheOneBefore() {
        Form form = changeAndOpen("/desk/2");
        Document second = view(Document.class);
        access.user = "bob";
        history.follow("/desk/2");
        assertThat(tabs()).containsExactly("No. 2");
        assertThat(view(Document.class)).isNotSameAs(second);
        history.follow("/desk/1");
        assertThat(view(Form.class)).isNotSameAs(form);
    }

    private static String stored(String user, String... urls) {
        return StoredTabs.format(
                Stream.of(urls)
                        .map(url -> new StoredTabs.Entry(AppUrl.parse(url), "<b>" + url))
                        .toList(),
                "user:" + user + "/");
    }

    @Test
    void aStoredListIsCheckedAndRunsNothing() {
        view(Desk.class)
                .workspace
                .restore(stored(
                                "ann",
                                "/desk/3?pane=c",
                                "/desk/66",
                                "/desk/abc",
                                "/elsewhere/2",
                                "/desk",
                                "/desk/03?pane=d",
                                "/desk/1")
                        + "&url=//example.org&title=x");
        assertThat(tabs()).containsExactly("<b>/desk/3?pane=c", "No. 1");
        assertThat(Events.take("load")).containsExactly("load 1");
        history.follow("/desk/3");
        assertThat(history.url()).isEqualTo("/desk/3?pane=c");
        assertThat(tabs()).containsExactly("No. 3", "No. 1");
    }

    @Test
    void aListOfAnotherUserOrOfAnotherFormatIsDropped() {
        assertThat(stored("ann", "/desk/3"))
                .isEqualTo("v=1&user=" + UUID.nameUUIDFromBytes("user:ann/".getBytes(StandardCharsets.UTF_8))
                        + "&url=%2Fdesk%2F3&title=%3Cb%3E%2Fdesk%2F3");
        for (String text : Arrays.asList(
                stored("bob", "/desk/3"),
                stored("ann", "/desk/3").replace("v=1", "v=2"),
                stored("ann", "/desk/3") + "&url=/a",
                "%",
                null)) {
            assertThat(StoredTabs.parse(text, "user:ann/")).isEmpty();
        }
    }

    @Test
    void itIsRefusedOutsideALayoutsConstructor() {
        assertThatThrownBy(Workspace::new)
                .isInstanceOf(DeclarationException.class)
                .hasMessageContaining("constructor of a route's layout");
    }

    @Test
    void aViewIsToldThatItIsKeptOnlyIfItIs() {
        history.follow("/desk/2");
        assertThat(Events.take("kept")).hasSize(1);
        history.follow("/");
        assertThat(Events.take("kept")).isEmpty();
    }

    @Test
    void theModalOfARouterInATabRestsWithThatTab() {
        history.follow("/desk/2/wizard");
        view(Form.class).nav.navigate("/popup");
        history.roundTrip();
        Form popup = _find(Form.class).stream()
                .filter(form -> form.nav.isModal())
                .findFirst()
                .orElseThrow();
        popup.changed = true;
        history.back();
        assertThat(popup.isAttached()).isFalse();
        history.follow("/");
        question().stay();
        history.forward();
        assertThat(popup.isAttached()).isTrue();
    }

    @Test
    void aSaveThatEndsInAnotherTabIsToldOnReturn() {
        List<Boolean> successes = new ArrayList<>();
        view(Form.class)
                .nav
                .submit(() -> {
                    throw new IllegalStateException("down");
                })
                .subscribe(saving -> successes.add(saving.isSuccessful()));
        view(Form.class).nav.navigate("/desk/2");
        history.roundTrip();
        assertThat(takeError()).hasMessage("down");
        history.follow("/desk/1");
        assertThat(successes).containsExactly(false);
    }

    @Test
    void aClickOnTheSelectedTabChangesNothing() {
        history.follow("/desk/1/notes?pane=b#x");
        RouterAssertions.follow(history, _get(NavLink.class));
        assertThat(history.entries()).containsExactly("/desk/1?pane=a", "/desk/1/notes?pane=b#x");
    }

    @Test
    void aFormInANamedOutletIsAskedOnlyIfItGoes() {
        history.follow("/desk/1/aside");
        changeAndOpen("/desk/1/aside/more");
        assertThat(Form.QUESTIONS).isEmpty();
        history.follow("/desk/1/notes");
        question().stay();
    }

    @Test
    void aTabWhoseRecordIsGoneCanBeClosed() {
        history.follow("/desk/2");
        Name.deleted = 1;
        view(Desk.class).nav.revalidate();
        history.follow("/desk/1");
        assertThat(views()).endsWith("Missing");
        view(Desk.class).workspace.closeSelected();
        assertThat(tabs()).containsExactly("No. 2");
        assertThat(history.url()).isEqualTo("/desk/2");
    }

    @Test
    void aTabStaysOpenIfTheWayFromItIsGivenUp() {
        view(Desk.class).workspace.restore(null);
        changeAndOpen("/desk/3");
        history.follow("/desk/2");
        Form second = view(Form.class);
        refused = "desk/3";
        view(Desk.class).workspace.closeSelected();
        question().stay();
        assertThat(tabs()).containsExactly("No. 1", "No. 2");
        history.follow("/desk/4");
        history.follow("/desk/2");
        assertThat(view(Form.class)).isSameAs(second);
    }
}
