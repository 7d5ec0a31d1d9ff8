package docs;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import java.time.Duration;
import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.component.RouteForm;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.support.MockApp;

/** The examples of docs/forms.md. Its editor is the tutorial's. */
class FormsPageTest extends MockApp {

    record Company(long id) {}

    public record Customer(long id, String name, String cardNumber, Company company) {}

    record EditCustomer(long id) implements Destination {}

    static class NameTakenException extends Exception {}

    static final class Companies {
        Optional<Company> findById(long id) {
            return Optional.of(new Company(id));
        }
    }

    static final Map<Long, Customer> TABLE = new ConcurrentHashMap<>();

    public static class CustomerLoader implements RouteLoader<EditCustomer, Customer> {
        @Override
        public Customer load(EditCustomer path, LoadContext context) {
            return TABLE.get(path.id());
        }
    }

    public static class Editor extends Div {
        final Navigator nav = Navigator.of(this);
        final TextField name = new TextField();
        final TextField cardNumber = new TextField();
        final ComboBox<Company> company = new ComboBox<>();
        final Button retry = new Button();
        final Companies companies = new Companies();
        final RouteForm<Customer> form;

        public Editor() {
            Binder<Customer> binder = new Binder<>(Customer.class);
            binder.bindInstanceFields(this);
            form = RouteForm.of(this, binder, CustomerLoader.class, Editor::store);

            Button save = new Button("Save", click -> form.submit());
            form.saving().subscribe(saving -> save.setText(saving ? "Saving…" : "Save"));
            form.onSaved(saved -> Notification.show("Saved"));

            form.withFailureMessage(failure ->
                    failure instanceof NameTakenException ? Optional.of("That name is taken.") : Optional.empty());

            form.withConflictTest(failure -> failure instanceof ConcurrentModificationException);

            form.withDrafts(cardNumber);

            form.withLookup(company, Company::id, id -> companies.findById(Long.parseLong(id)));

            nav.refreshError().subscribe(error -> retry.setVisible(error.isPresent()));
            add(name, save);
        }

        private static Customer store(Customer customer) throws NameTakenException {
            if (customer.name().equals("Bob")) {
                throw new NameTakenException();
            }
            TABLE.put(customer.id(), customer);
            return customer;
        }
    }

    private void save(String name) {
        _setValue(view(Editor.class).name, name);
        _click(_get(Button.class));
        history.awaitIdle();
    }

    @Test
    void anExpectedFailureShowsAndTheNextSaveSucceeds() {
        TABLE.put(1L, new Customer(1, "Ann", "", null));
        routes(route("customers/:id", EditCustomer.class, Editor.class).loader(CustomerLoader.class));
        open("/customers/1");
        history.setPatience(Duration.ofSeconds(20));
        save("Bob");
        assertThat(view(Editor.class).form.getNotice().getElement().getTextRecursively())
                .isEqualTo("That name is taken.");
        save("Anna");
        assertThat(TABLE.get(1L).name()).isEqualTo("Anna");
    }
}
