package accessmatrix;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** One case of the access matrix: a way in, by a way to protect, by a way to log in, by a user. */
public record Cell(Way way, Protection protection, Login login, User user) {

    /** Returns all that are not {@linkplain #whyLeftOut left out}. */
    public static Stream<Cell> all() {
        return Stream.of(Way.values())
                .flatMap(way -> Stream.of(Protection.values())
                        .flatMap(protection -> Stream.of(Login.values())
                                .flatMap(login ->
                                        Stream.of(User.values()).map(user -> new Cell(way, protection, login, user)))))
                .filter(cell -> cell.whyLeftOut() == null);
    }

    /** Returns few cases among which each pair of two values that any has occurs. The choice is the same on each run. */
    public static <T> List<T> pairwise(List<T> cases, Function<T, List<?>> valuesOf) {
        Map<T, Set<List<?>>> open = new LinkedHashMap<>();
        for (T each : cases) {
            List<?> values = valuesOf.apply(each);
            Set<List<?>> pairs = open.computeIfAbsent(each, first -> new HashSet<>());
            IntStream.range(0, values.size())
                    .forEach(i -> values.subList(0, i).forEach(other -> pairs.add(List.of(other, values.get(i)))));
        }
        List<T> chosen = new ArrayList<>();
        while (!open.isEmpty()) {
            T best = Collections.max(
                    open.keySet(),
                    Comparator.comparingInt(each -> open.get(each).size()));
            List<List<?>> covered = List.copyOf(open.get(best));
            chosen.add(best);
            open.values().forEach(pairs -> covered.forEach(pairs::remove));
            open.values().removeIf(Set::isEmpty);
        }
        return chosen;
    }

    /** Returns the limit of docs/access-control.md that leaves it out, or why there is no such case, or null. */
    private String whyLeftOut() {
        boolean showsNoView = !"view".equals(way.shows) && way != Way.NAMED_OUTLET;
        if (protection == Protection.GUARD && (way == Way.MENU || way == Way.LINK)) {
            return "Menus and links ask no guards";
        }
        if (protection == Protection.CONDITION && way == Way.SITEMAP && user.account == User.Account.ADMIN) {
            return "A condition that goes by the user makes the sitemap that user's";
        }
        if (protection == Protection.RULE && way == Way.NESTED_ROUTER) {
            return "URL rules see the page's path, and not a nested router's";
        }
        if (protection == Protection.OUTLET && showsNoView) {
            return "The annotation of an outlet's content protects that content alone";
        }
        if (user.isPushed() && !way.needsAUi()) {
            return "There is no UI to push to";
        }
        if (user.isPushed() && way == Way.LATE_INPUT) {
            return "Input comes in a request";
        }
        boolean loadsLate = way != Way.LATE_INPUT
                && way.needsAUi()
                && way != Way.MENU
                && way != Way.LINK
                && way != Way.MODAL_BACKGROUND;
        return user.changesWhileLoading() && !loadsLate ? "No loader outlasts the request" : null;
    }

    /** Tells whether an admin's session becomes a stranger's, with no new page. */
    public boolean logsOutInTheUi() {
        return user.account == User.Account.NONE && !way.pagesBefore(protection).isEmpty();
    }

    public void run(Visit visit) {
        prepare(visit);
        if (user.changesWhileLoading()) {
            visit.holdLoaders();
            visit.request(ui -> {
                way.take(ui, protection);
                // A tab returns with its data, unless that is out of date.
                if (way == Way.TAB) {
                    Navigator.of(Vault.shellOf(ui)).revalidate();
                }
            });
            visit.releaseLoaders(() -> {
                visit.become(user.account);
                forget(visit);
            });
            if (way == Way.PRELOAD) {
                visit.request(ui -> Way.NAVIGATION.take(ui, protection));
            }
            assertKeptOut(visit, "");
            return;
        }
        forget(visit);
        String answer = take(visit);
        if (user.account == User.Account.ADMIN && way != Way.SITEMAP) {
            assertGotIn(visit, answer);
        } else {
            assertKeptOut(visit, answer);
        }
    }

    /** Some ways begin where only an admin can have been. The user then loses the role, or is another. */
    private void prepare(Visit visit) {
        List<String> pages = way.pagesBefore(protection);
        boolean beginsAsAdmin = !pages.isEmpty() || user == User.CHANGED_IN_THE_UI || user.changesWhileLoading();
        visit.open(beginsAsAdmin ? User.Account.ADMIN : user.account, "/login");
        for (String page : pages) {
            visit.request(ui -> Navigator.of(ui.getCurrentView()).navigate(page));
        }
        if (!pages.isEmpty()) {
            assertThat(visit.takeResponses()).as("what the admin got").contains(protection.secret());
        } else if (user == User.CHANGED_IN_THE_UI) {
            take(visit);
            visit.request(ui -> {
                Vault.shellOf(ui).extra.removeAll();
                Navigator.of(Vault.shellOf(ui)).navigate("/login");
            });
        }
        if (beginsAsAdmin && !user.changesWhileLoading() && user.account != User.Account.ADMIN) {
            visit.become(user == User.WRONG_ROLE ? User.Account.DEMOTED : user.account);
        }
    }

    private static void forget(Visit visit) {
        Vault.RAN.clear();
        visit.takeResponses();
    }

    /** Returns the answer, if the way is a request of its own. */
    private String take(Visit visit) {
        if (!way.needsAUi()) {
            return visit.get(way == Way.SITEMAP ? "/sitemap.xml" : protection.path());
        }
        Consumer<UI> code = ui -> way.take(ui, protection);
        switch (user) {
            case STRANGER_PUSHED_BY_AN_ADMIN -> visit.push(User.Account.ADMIN, code);
            case ADMIN_PUSHED_BY_A_CLERK -> visit.push(User.Account.CLERK, code);
            case CLERK_ON_A_PLAIN_THREAD, ADMIN_ON_A_PLAIN_THREAD -> visit.push(null, code);
            default -> visit.request(code);
        }
        return "";
    }

    private void assertGotIn(Visit visit, String answer) {
        if (way == Way.PRELOAD) {
            // Outside a request a preload is skipped, and the click loads.
            visit.request(ui -> Way.NAVIGATION.take(ui, protection));
            assertThat(Vault.RAN).containsOnlyOnce("loader").contains("view");
            return;
        }
        String text = protection.secret() + " " + (protection == Protection.OUTLET ? "panel" : way.shows);
        assertThat(way.needsAUi() ? visit.page() : answer).contains(text);
        if (way.needsAUi() && !(way == Way.REVALIDATION && protection == Protection.OUTLET)) {
            assertThat(visit.takeResponses()).contains(text);
        }
    }

    private void assertKeptOut(Visit visit, String answer) {
        assertThat(Vault.RAN).as("protected code that has run").isEmpty();
        assertThat(answer + visit.takeResponses()).as("responses").doesNotContain(protection.secret());
        assertThat(visit.page()).as("the page").doesNotContain(protection.secret());
        if (way == Way.SITEMAP) {
            assertThat(answer).contains("/desk/open<").doesNotContain(protection.path() + "<");
        }
    }
}
