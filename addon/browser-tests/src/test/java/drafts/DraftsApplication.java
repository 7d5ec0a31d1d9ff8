package drafts;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import com.vaadin.flow.spring.annotation.EnableVaadin;
import com.vaadin.flow.spring.security.AuthenticationContext;
import com.vaadin.flow.spring.security.VaadinSecurityConfigurer;
import jakarta.annotation.security.PermitAll;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.component.RouteForm;
import org.vaadin.addons.typedrouter.component.Workspace;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** Editors behind Spring Security's login. Its table is static, so it outlives a restart as a database would. */
@Configuration
@EnableVaadin("drafts")
@EnableAutoConfiguration(
        excludeName = {
            "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration",
            "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration"
        })
public class DraftsApplication {

    public record Team(long id, String name) implements Serializable {}

    public record Member(
            long id,
            int version,
            String name,
            String remark,
            String secret,
            Integer age,
            LocalDate born,
            boolean active,
            Team team) {

        static Member blank(long id, String name) {
            return new Member(id, 0, name, "", "", null, null, false, null);
        }
    }

    record Key(long id) {}

    record Open(long id) implements Destination {}

    static final Map<Long, Member> TABLE = new ConcurrentHashMap<>();

    /** Runs before each save. */
    static volatile Runnable database = () -> {};

    /** That of the editor that was last shown. */
    static volatile VaadinSession session;

    static void reset() {
        database = () -> {};
        TABLE.clear();
        TABLE.putAll(Map.of(1L, Member.blank(1, "Ann"), 2L, Member.blank(2, "Bob")));
    }

    private static Member store(Member m) {
        database.run();
        if (m.id() != 0 && TABLE.get(m.id()).version() != m.version()) {
            throw new ConcurrentModificationException();
        }
        long id = m.id() == 0 ? TABLE.size() + 1L : m.id();
        TABLE.put(
                id,
                new Member(
                        id,
                        m.version() + 1,
                        m.name().strip(),
                        m.remark(),
                        m.secret(),
                        m.age(),
                        m.born(),
                        m.active(),
                        m.team()));
        return TABLE.get(id);
    }

    @Bean
    TypedRoutes routes() {
        return () -> RouteTree.of(
                route("members/new", Editor.class),
                route("members/:id", Open.class, Editor.class).loader(Members.class),
                route("desk", Desk.class).children(route(":id", Editor.class).loader(Members.class)));
    }

    @Bean
    UserDetailsService users() {
        return new InMemoryUserDetailsManager(Stream.of("ann", "bob")
                .map(name -> User.withUsername(name)
                        .password("{noop}" + name)
                        .roles("USER")
                        .build())
                .toList());
    }

    @Bean
    SecurityFilterChain filterChain(HttpSecurity http) throws Exception {
        return http.with(VaadinSecurityConfigurer.vaadin(), vaadin -> vaadin.loginView(Login.class))
                .build();
    }

    public static class Members implements RouteLoader<Key, Member> {
        @Override
        public Member load(Key key, LoadContext context) {
            return TABLE.get(key.id());
        }
    }

    private static <C extends Component> C id(String id, C component) {
        component.setId(id);
        return component;
    }

    @Route("login")
    @AnonymousAllowed
    public static class Login extends Div {
        public Login() {
            setId("login");
        }
    }

    /** A page with no form. */
    @Route("")
    @AnonymousAllowed
    public static class Home extends Div {
        public Home(AuthenticationContext authentication) {
            add(id("logout", new Button("Log out", click -> authentication.logout())));
            add(id("forget", new Button("Forget", click -> RouteForm.forgetDrafts())));
        }
    }

    @PermitAll
    public static class Desk extends Div implements RouterLayout {
        public Desk() {
            add(id("to-2", new Anchor("desk/2", "Second")), new Workspace());
        }
    }

    @PermitAll
    public static class Editor extends VerticalLayout {
        public Editor() {
            addAttachListener(event -> session = event.getSession());
            TextField name = id("name", new TextField("Name"));
            name.setValueChangeMode(ValueChangeMode.EAGER);
            Binder<Member> binder = new Binder<>(Member.class);
            binder.bind(name, "name");
            binder.bind(id("remark", new TextField("Remark")), "remark");
            binder.bind(id("secret", new PasswordField("Secret")), "secret");
            binder.bind(id("age", new IntegerField("Age")), "age");
            binder.bind(id("born", new DatePicker("Born")), "born");
            binder.bind(id("active", new Checkbox("Active")), "active");
            ComboBox<Team> team = id("team", new ComboBox<>("Team", new Team(1, "Red"), new Team(2, "Blue")));
            team.setItemLabelGenerator(Team::name);
            binder.bind(team, "team");
            RouteForm<Member> form = RouteForm.of(this, binder, Members.class, DraftsApplication::store)
                    .withNew(() -> Member.blank(0, ""), saved -> new Open(saved.id()))
                    .withConflictTest(ConcurrentModificationException.class::isInstance)
                    .withDrafts();
            Span state = id("state", new Span());
            form.changed().subscribe(changed -> state.setText(changed ? "changed" : "saved"));
            form.onSaved(saved -> state.setTitle("told"));
            add(id("save-now", new Button("Save now", click -> form.save())));
            add(id("save", new Button("Save", click -> form.submit())), state, id("home", new Anchor("", "Home")));
            binder.getFields().forEach(field -> add((Component) field));
            setSpacing(false);
        }
    }
}
