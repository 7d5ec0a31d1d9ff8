package historymodel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A history as a plain list, which takes random steps together with the router and compares after each. The subject
 * starts at {@code /list}, and has a kept view, a form that blocks once changed, a modal and a redirect.
 */
public final class HistoryModel {

    /** What is tested. */
    public interface Subject {
        void write(int page, boolean push);

        void navigate(String url, boolean push);

        void link(String url);

        void go(int steps);

        void reloadPage();

        void changeForm();

        void answer(boolean leave);

        Observation observe();
    }

    /** The address bar, Flow's location, the typed state, the views inside the shell, and the number of entries. */
    public record Observation(String url, String flowLocation, int page, List<String> views, int entries) {}

    /** A history entry. Only a modal's has a background. */
    private record Entry(String path, int page, Entry background) {
        String url() {
            return path + (page == 1 ? "" : "?page=" + page);
        }

        Entry underneath() {
            return background == null ? this : background;
        }
    }

    private static final String FORM = "/form";
    private static final String MODAL = "/photos/1";
    private static final List<String> PATHS = List.of("/list", "/kept", FORM, FORM, MODAL, "/moved");

    private final Subject subject;
    private final Random random;
    private final List<Entry> entries = new ArrayList<>(List.of(new Entry("/list", 1, null)));
    private final List<String> log = new ArrayList<>();
    private int index;
    private boolean formChanged;

    public HistoryModel(Subject subject, long seed) {
        this.subject = subject;
        random = new Random(seed);
    }

    public void run(int steps) {
        for (int i = 0; i < steps; i++) {
            switch (random.nextInt(12)) {
                case 0, 1 -> write();
                case 2, 3, 4, 5 -> navigate();
                case 6, 7, 8, 9, 10 -> go();
                default -> reload();
            }
            compare();
            if (current().path().equals(FORM) && !formChanged && random.nextBoolean()) {
                log.add("change the form");
                subject.changeForm();
                formChanged = true;
            }
        }
    }

    private Entry current() {
        return entries.get(index);
    }

    private void write() {
        Entry next =
                new Entry(current().path(), 1 + random.nextInt(3), current().background());
        boolean push = random.nextBoolean();
        log.add("write " + next.url() + (push ? " push" : " replace"));
        subject.write(next.page(), push);
        store(next, push);
    }

    private void navigate() {
        Entry asked = new Entry(PATHS.get(random.nextInt(PATHS.size())), 1 + random.nextInt(2), null);
        int how = random.nextInt(3);
        log.add(List.of("link ", "push ", "replace ").get(how) + asked.url());
        if (how == 0) {
            subject.link(asked.url());
        } else {
            subject.navigate(asked.url(), how == 1);
        }
        Entry next = new Entry(
                asked.path().replace("/moved", "/list"),
                asked.page(),
                asked.path().equals(MODAL) ? current().underneath() : null);
        if (mayGoTo(next)) {
            store(next, how != 2);
        }
    }

    private void go() {
        int target = index + random.nextInt(7) - 4;
        if (target == index || target < 0 || target >= entries.size()) {
            write();
            return;
        }
        log.add("go " + (target - index) + " to " + entries.get(target));
        subject.go(target - index);
        if (mayGoTo(entries.get(target))) {
            index = target;
        }
    }

    private void reload() {
        if (formChanged) {
            navigate();
        } else {
            log.add("reload");
            subject.reloadPage();
        }
    }

    /** Answers the form's question, if leaving for an entry raises it. */
    private boolean mayGoTo(Entry next) {
        if (!formChanged || next.underneath().path().equals(FORM)) {
            return true;
        }
        compare();
        boolean leave = random.nextBoolean();
        log.add(leave ? "leave" : "stay");
        subject.answer(leave);
        formChanged = !leave;
        return leave;
    }

    private void store(Entry next, boolean push) {
        if (push && !next.url().equals(current().url())) {
            entries.subList(++index, entries.size()).clear();
            entries.add(next);
        } else {
            entries.set(index, next);
        }
    }

    private void compare() {
        Entry entry = current();
        String page = entry.underneath().path().substring(1);
        List<String> views = entry.background() == null ? List.of(page) : List.of(page, "photo");
        assertThat(subject.observe())
                .as(() -> "after " + log.subList(Math.max(0, log.size() - 12), log.size()))
                .isEqualTo(new Observation(entry.url(), entry.url(), entry.page(), views, entries.size()));
    }
}
