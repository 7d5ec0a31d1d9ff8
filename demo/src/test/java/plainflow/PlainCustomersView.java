package plainflow;

import static com.vaadin.flow.spring.data.VaadinSpringDataHelpers.toSpringPageRequest;
import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.textfield.EmailField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.BeanValidationBinder;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.BeforeLeaveObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.vaadin.addons.typedrouter.demo.data.Companies;
import org.vaadin.addons.typedrouter.demo.data.Company;
import org.vaadin.addons.typedrouter.demo.data.Contact;
import org.vaadin.addons.typedrouter.demo.data.Contacts;
import org.vaadin.addons.typedrouter.demo.ui.View;

/** The demo's customer screen with nothing of the add-on, for the comparison in the manual. */
@Route(value = "customers/:id?", layout = PlainApp.Frame.class)
@AnonymousAllowed
public class PlainCustomersView extends View implements BeforeEnterObserver, BeforeLeaveObserver, HasDynamicTitle {

    private final TextField search = id("search", new TextField("Search"));
    private final ComboBox<Company> company = id("company", new ComboBox<>("Company"));
    private final Grid<Contact> grid = id("grid", new Grid<>());
    private final Binder<Contact> binder = new BeanValidationBinder<>(Contact.class);
    private final View editor = new View("customer") {};
    private final View notFound = new View("not-found") {};
    private final Contacts contacts;
    private final Companies companies;

    private String text = "";
    private Long companyId;
    private String openId;
    private Contact contact;

    public PlainCustomersView(Contacts contacts, Companies companies) {
        super("customers");
        this.contacts = contacts;
        this.companies = companies;

        search.setValueChangeMode(ValueChangeMode.LAZY);
        search.addValueChangeListener(event -> {
            if (event.isFromClient()) {
                search.setInvalid(event.getValue().length() > 100);
                if (!search.isInvalid()) {
                    filter(event.getValue(), companyId);
                    UI.getCurrent().getPage().getHistory().replaceState(null, location(openId));
                }
            }
        });

        company.setItems(companies.findAll()).setIdentifierProvider(Company::getId);
        company.setItemLabelGenerator(Company::getName);
        company.setClearButtonVisible(true);
        company.setManualValidation(true);
        company.addValueChangeListener(event -> {
            if (event.isFromClient()) {
                filter(text, event.getValue() == null ? null : event.getValue().getId());
                open(openId);
            }
        });

        grid.addColumn(Contact::getName).setHeader("Name");
        grid.addColumn(Contact::getEmail).setHeader("Email");
        grid.setEmptyStateText("No customer fits the filters.");
        grid.setItems(new CallbackDataProvider<Contact, Void>(
                query -> contacts.find(text, companyId, toSpringPageRequest(query)).stream(),
                query -> (int) contacts.count(text, companyId),
                Contact::getId));
        grid.asSingleSelect().addValueChangeListener(event -> {
            if (event.isFromClient()) {
                open(
                        event.getValue() == null
                                ? null
                                : String.valueOf(event.getValue().getId()));
            }
        });

        buildEditor();
        Button add = id("add", new Button("Add customer", click -> open("new")));
        add(
                div("row spread", new H1("Customers"), add),
                div(
                        "master-detail",
                        div("master", div("row filters", search, company), div("card table", grid)),
                        editor,
                        notFound));
    }

    private void buildEditor() {
        editor.addClassName("card");
        TextField name = id("name", new TextField("Name"));
        name.setValueChangeMode(ValueChangeMode.EAGER);
        EmailField email = id("email", new EmailField("Email"));
        email.setValueChangeMode(ValueChangeMode.EAGER);
        ComboBox<Company> employer = id("employer", new ComboBox<>("Company", companies.findAll()));
        employer.setItemLabelGenerator(Company::getName);
        binder.bind(name, "name");
        binder.bind(email, "email");
        binder.bind(employer, "company");

        Button save = id("save", new Button("Save", click -> save()));
        save.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        Button cancel = id("cancel", new Button("Cancel", click -> open(null)));
        editor.add(new H2("Details"), name, email, employer, div("row actions", save, cancel));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        QueryParameters query = event.getLocation().getQueryParameters();
        filter(
                query.getSingleParameter("q").filter(q -> q.length() <= 100).orElse(""),
                query.getSingleParameter("company")
                        .flatMap(PlainCustomersView::number)
                        .orElse(null));
        search.setValue(text);
        company.setValue(
                companyId == null ? null : companies.findById(companyId).orElse(null));
        company.setErrorMessage("The company was not found: " + companyId);
        company.setInvalid(companyId != null && company.isEmpty());

        String id = event.getRouteParameters().get("id").orElse(null);
        if (id == null || !id.equals(openId)) {
            show(id);
        }
    }

    @Override
    public void beforeLeave(BeforeLeaveEvent event) {
        boolean sameRecord = event.getNavigationTarget() == getClass()
                && Objects.equals(event.getRouteParameters().get("id").orElse(null), openId);
        if (!sameRecord && binder.hasChanges()) {
            BeforeLeaveEvent.ContinueNavigationAction navigation = event.postpone();
            ConfirmDialog dialog = new ConfirmDialog();
            dialog.setHeader("Discard changes?");
            dialog.setConfirmButton(id("leave", new Button("Discard and leave", click -> navigation.proceed())));
            dialog.setCancelButton(id("stay", new Button("Stay")));
            dialog.setCancelable(true);
            dialog.addCancelListener(cancel -> {
                navigation.cancel();
                grid.select(contact);
            });
            dialog.open();
        }
    }

    @Override
    public String getPageTitle() {
        return contact == null ? "Customers" : contact.getId() == 0 ? "New customer" : contact.getName();
    }

    private void filter(String nextText, Long nextCompanyId) {
        if (!nextText.equals(text) || !Objects.equals(nextCompanyId, companyId)) {
            text = nextText;
            companyId = nextCompanyId;
            grid.getDataProvider().refreshAll();
        }
    }

    private void show(String id) {
        openId = id;
        contact = "new".equals(id)
                ? new Contact()
                : number(id).flatMap(contacts::findById).orElse(null);
        binder.readBean(contact);
        grid.select(contact);
        editor.setVisible(contact != null);
        notFound.setVisible(contact == null && id != null);
    }

    private void save() {
        if (binder.writeBeanIfValid(contact)) {
            String id = String.valueOf(contacts.save(contact).getId());
            grid.getDataProvider().refreshAll();
            show(id);
            UI.getCurrent().getPage().getHistory().replaceState(null, location(id));
            UI.getCurrent().getPage().setTitle(getPageTitle());
            Notification.show("Saved");
        }
    }

    private void open(String id) {
        UI.getCurrent().navigate(location(id).getPath(), location(id).getQueryParameters());
    }

    private Location location(String id) {
        Map<String, String> query = new LinkedHashMap<>();
        if (!text.isEmpty()) {
            query.put("q", text);
        }
        if (companyId != null) {
            query.put("company", companyId.toString());
        }
        return new Location(id == null ? "customers" : "customers/" + id, QueryParameters.simple(query));
    }

    private static Optional<Long> number(String text) {
        try {
            return Optional.of(Long.parseLong(text));
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }
}
