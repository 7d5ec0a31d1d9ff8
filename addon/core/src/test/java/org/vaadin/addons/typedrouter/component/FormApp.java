package org.vaadin.addons.typedrouter.component;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.BigDecimalField;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnnotatedViewAccessChecker;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.vaadin.addons.typedrouter.component.internal.form.TypedValue;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.store.StateOwner;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.ManualExecutor;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.TestAccess;

/** An application with one editor, on plain routes and in a workspace, over a table with an optimistic lock. */
abstract class FormApp extends MockApp {

    /** An entity with no {@code equals}, of which each load makes new instances. */
    public static class Firm implements Serializable {
        private final long id;

        Firm(long id) {
            this.id = id;
        }

        public long getId() {
            return id;
        }
    }

    enum Role {
        GUEST,
        MEMBER,
        OWNER,
        ROOT
    }

    /** Not serializable. */
    static final class Person implements Cloneable {
        long id;
        int version;
        String name = "";
        String email = "";
        String secret = "";
        boolean active;
        Integer age;
        BigDecimal credit;
        LocalDate born;
        Firm firm;
        Firm former;
        Role role;
        Set<String> tags = Set.of();

        Person copy() {
            try {
                Person copy = (Person) clone();
                copy.firm = firm == null ? null : new Firm(firm.id);
                return copy;
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }

    record Id(long id) {}

    record Open(long id) implements Destination {}

    record InTab(long id) implements Destination {}

    static final Map<Long, Person> TABLE = new ConcurrentHashMap<>();

    /** What each save has been given. */
    static final List<String> SAVES = new CopyOnWriteArrayList<>();

    static final AtomicReference<Exception> SAVE_FAILURE = new AtomicReference<>();
    static final AtomicReference<RuntimeException> LOAD_FAILURE = new AtomicReference<>();
    static Consumer<Editor> setUp;

    final ManualExecutor mutations = new ManualExecutor();
    final TestAccess access = new TestAccess(new AnnotatedViewAccessChecker());
    String tenant = "north";

    /** Whether the next task is a mutation, which waits for the test. Loaders run at once. */
    private boolean submitting;

    public static class People implements RouteLoader<Id, Person> {
        @Override
        public Person load(Id path, LoadContext context) {
            if (LOAD_FAILURE.get() != null) {
                throw LOAD_FAILURE.get();
            }
            return Optional.ofNullable(TABLE.get(path.id()))
                    .orElseThrow(NotFoundException::new)
                    .copy();
        }
    }

    static Person store(Person person) throws Exception {
        SAVES.add(person.id + "v" + person.version + " " + person.name);
        if (SAVE_FAILURE.get() != null) {
            throw SAVE_FAILURE.get();
        }
        if (person.id != 0 && (!TABLE.containsKey(person.id) || TABLE.get(person.id).version != person.version)) {
            throw new IllegalStateException(new ConcurrentModificationException());
        }
        Person saved = person.copy();
        saved.id = person.id == 0 ? TABLE.size() + 1L : person.id;
        saved.version++;
        saved.name = saved.name.strip();
        TABLE.put(saved.id, saved);
        return saved.copy();
    }

    /** Has someone else save the first person. */
    static void anotherSaves(Consumer<Person> change) {
        change.accept(TABLE.get(1L));
        TABLE.get(1L).version++;
    }

    @AnonymousAllowed
    public static class Home extends Probe {}

    @AnonymousAllowed
    public static class Desk extends Probe implements RouterLayout {
        public Desk() {
            add(new Workspace());
        }
    }

    @AnonymousAllowed
    public static class Editor extends Probe {
        final TextField name = new TextField("Name");
        final TextField email = new TextField("Email");
        final PasswordField secret = new PasswordField("Secret");
        final Checkbox active = new Checkbox("Active");
        final IntegerField age = new IntegerField("Age");
        final BigDecimalField credit = new BigDecimalField("Credit");
        final DatePicker born = new DatePicker("Born");
        final ComboBox<Firm> firm = new ComboBox<>("Firm", new Firm(1), new Firm(2), new Firm(3));
        final ComboBox<Firm> former = new ComboBox<>("Former firm");
        final Select<Role> role = new Select<>();
        final MultiSelectComboBox<String> tags = new MultiSelectComboBox<>("Tags", "a", "b", "c");
        final Binder<Person> binder = new Binder<>();
        final RouteForm<Person> form;

        public Editor() {
            firm.setItemLabelGenerator(each -> "Firm " + each.id);
            former.setItems(
                    query -> Stream.of(new Firm(7)).skip(query.getOffset()).limit(query.getLimit()));
            role.setItems(Role.GUEST, Role.MEMBER, Role.OWNER);
            role.setItemEnabledProvider(each -> each != Role.OWNER);
            binder.forField(name).asRequired("Give a name").bind(each -> each.name, (each, value) -> each.name = value);
            binder.bind(email, each -> each.email, (each, value) -> each.email = value);
            binder.bind(secret, each -> each.secret, (each, value) -> each.secret = value);
            binder.bind(active, each -> each.active, (each, value) -> each.active = value);
            binder.bind(age, each -> each.age, (each, value) -> each.age = value);
            binder.bind(credit, each -> each.credit, (each, value) -> each.credit = value);
            binder.bind(born, each -> each.born, (each, value) -> each.born = value);
            binder.bind(firm, each -> each.firm, (each, value) -> each.firm = value);
            binder.bind(former, each -> each.former, (each, value) -> each.former = value);
            binder.bind(role, each -> each.role, (each, value) -> each.role = value);
            binder.bind(tags, each -> each.tags, (each, value) -> each.tags = value);
            List<Component> fields =
                    binder.getFields().map(Component.class::cast).toList();
            Iterator<String> ids = List.of("name email secret active age credit born firm former role tags".split(" "))
                    .iterator();
            fields.forEach(field -> field.setId(ids.next()));
            add(fields);
            boolean inTab = nav.url().get().path().startsWith("/desk");
            form = RouteForm.of(this, binder, People.class, FormApp::store)
                    .withNew(Person::new, saved -> inTab ? new InTab(saved.id) : new Open(saved.id))
                    .withConflictTest(ConcurrentModificationException.class::isInstance)
                    .onSaved(saved -> Events.add("saved " + saved.name));
            setUp.accept(this);
        }
    }

    @BeforeEach
    void declare() {
        TABLE.clear();
        SAVES.clear();
        SAVE_FAILURE.set(null);
        LOAD_FAILURE.set(null);
        setUp = editor -> {};
        for (String name : List.of("Ann", "Bob")) {
            Person person = new Person();
            person.id = TABLE.size() + 1L;
            person.name = name;
            person.firm = new Firm(1);
            TABLE.put(person.id, person);
        }
        access.user = "ann";
        onEachUi(ui -> ui.addBeforeEnterListener(access));
        configure(settings -> settings.withOwnerResolver(usual -> new StateOwner(tenant, usual.user()))
                .withExecutor(task -> {
                    boolean held = submitting;
                    submitting = false;
                    (held ? mutations : (Executor) Runnable::run).execute(task);
                }));
        routes(
                index(Home.class),
                route("people/new", Editor.class),
                route("people/:id", Open.class, Editor.class).loader(People.class),
                route("desk", Desk.class)
                        .children(
                                route("new", Editor.class),
                                route(":id", InTab.class, Editor.class).loader(People.class)));
    }

    Editor editor() {
        history.roundTrip();
        return view(Editor.class);
    }

    Editor edit(String url) {
        open(url);
        return editor();
    }

    void save() {
        editor().form.save();
        history.roundTrip();
    }

    /** Starts a mutation, which runs at {@link #finish()}. */
    void submit() {
        RouteForm<Person> form = editor().form;
        submitting = true;
        form.submit();
        submitting = false;
        history.roundTrip();
    }

    void finish() {
        mutations.runAll();
        history.roundTrip();
    }

    void refresh() {
        editor().nav.revalidate();
        history.roundTrip();
    }

    String notice() {
        Component notice = editor().form.getNotice();
        return notice.isAttached() ? textOf(notice.getElement()).strip() : "";
    }

    private static String textOf(Element element) {
        return element.isTextNode()
                ? element.getText() + " "
                : element.getChildren().map(FormApp::textOf).collect(Collectors.joining());
    }

    void press(String id) {
        _click(_get(Button.class, spec -> spec.withId(id)));
        history.roundTrip();
    }

    boolean asks() {
        history.roundTrip();
        return !_find(Button.class, spec -> spec.withId("stay")).isEmpty();
    }

    /** Types into a field that keeps its text until it is left. */
    static void typeWithoutLeaving(TextField field, String text) {
        ComponentUtil.fireEvent(field, new TypedValue.TypingEvent(field, true, text));
    }
}
