package org.vaadin.addons.typedrouter.component;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.component.internal.controls.Controls;
import org.vaadin.addons.typedrouter.component.internal.controls.ViewNameForm;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.environment.UserState;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.SearchHandle;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.internal.SchemaAccess;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;
import org.vaadin.addons.typedrouter.store.StateOwner;
import org.vaadin.addons.typedrouter.store.internal.NotStored;
import org.vaadin.addons.typedrouter.store.internal.SavedLists;
import org.vaadin.addons.typedrouter.store.internal.SavedView;
import org.vaadin.addons.typedrouter.store.internal.StoredState;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * Lets a user save the current search under a name, and lists what they have saved as links. They can rename and delete those, and choose one as the
 * default, which links to a route with {@code rememberSearch()} then open. It needs a store, and a user who has logged in.
 *
 * <pre>{@code
 * add(new SavedViews("inventory", listing));
 * }</pre>
 */
@Tag("section")
public final class SavedViews extends Component {

    private static final long serialVersionUID = 1L;

    private final String list;
    private final SearchHandle<?> search;
    private final Button save = new Button();
    private final ViewNameForm form = new ViewNameForm();
    private final Div links = Controls.row();
    private final Div status = Controls.row();
    private final Map<String, SavedViewItem> items = new HashMap<>();
    private @Nullable StateOwner shownFor;

    /**
     * Makes the component.
     *
     * @param list a name for this list that never changes, as the views are stored under it
     * @throws DeclarationException if the application has no store
     */
    public SavedViews(String list, SearchState<?> search) {
        this.list = requireNonNull(list, "list");
        this.search = (SearchHandle<?>) requireNonNull(search, "search");
        RouterApp.current().requireStore("SavedViews");
        links.getElement().setAttribute("role", "list");
        status.getElement().setAttribute("role", "status");
        save.addClickListener(click -> askForName());
        getElement().appendChild(Controls.row(save, links).getElement(), form.getElement(), status.getElement());
        Controls.translate(this, locale -> {
            getElement().setAttribute("aria-label", Messages.get("views.label", locale));
            save.setText(Messages.get("views.save", locale));
        });
        Owner.of(this).follow(mount -> state().owner(), this::load);
        Owner.of(this).subscribe(mount -> state().lists().viewsOf(list), this::show);
    }

    /** Returns the button that asks for a name. */
    public Button getSaveButton() {
        return save;
    }

    /** Returns the field for a name. It shows while a view is saved or renamed, and Enter ends that. */
    public TextField getNameField() {
        return form.field();
    }

    /** Another tab or node may have changed the views. Nothing that was begun for one user is left for the next. */
    private void load(StateOwner owner) {
        if (!owner.equals(shownFor)) {
            form.setVisible(false);
        }
        shownFor = owner;
        status.removeAll();
        try {
            state().updateLists(StoredState::lists);
        } catch (NotStored logged) {
            say("views.unreadable", "");
        }
    }

    private void show(List<SavedView> views) {
        items.keySet().retainAll(views.stream().map(SavedView::id).toList());
        List<Component> wanted = new ArrayList<>();
        for (SavedView view : views) {
            SavedViewItem item = items.computeIfAbsent(view.id(), id -> new SavedViewItem(view, this));
            item.show(view);
            wanted.add(item);
        }
        if (!wanted.equals(links.getChildren().toList())) {
            links.removeAll();
            links.add(wanted);
        }
    }

    /** Returns a query with a view's pairs in place of the record's. */
    SearchParams opening(SavedView view, SearchParams current) {
        SearchParams saved = SearchParams.parse(view.query());
        return SearchParams.of(Stream.concat(
                        current.pairs().stream()
                                .filter(pair ->
                                        !saved.has(pair.getKey()) && SchemaAccess.keyOf(search.schema(), pair) == null),
                        saved.pairs().stream())
                .toList());
    }

    private void askForName() {
        status.removeAll();
        if (state().owner().user().isEmpty()) {
            say("views.logIn", "");
            return;
        }
        form.open("", save, name -> {
            SearchParams own = SchemaAccess.own(
                    search.schema(), search.owner().mount().state().url().search());
            SavedView view = SavedView.of(list, name, own, SchemaAccess.tokensIn(search.schema(), own));
            state().updateLists((stored, owner) -> stored.add(owner, view));
            say("views.saved", name.strip());
        });
    }

    void rename(SavedView view, Button opener) {
        status.removeAll();
        form.open(
                view.name(),
                opener,
                name -> state().updateLists(
                                (stored, owner) -> stored.change(owner, lists -> lists.renaming(view, name))));
    }

    void toggleDefault(SavedView view) {
        Target page = search.owner().mount().state().target();
        String pattern = page.routes().stream()
                .filter(Node::remembersSearch)
                .map(Node::patternText)
                .reduce((outer, inner) -> inner)
                .or(page::pattern)
                .orElse(page.path());
        update((stored, owner) ->
                stored.change(owner, lists -> lists.withDefault(view, view.isDefault() ? "" : pattern)));
    }

    void delete(SavedView view) {
        StateOwner deletedBy = state().owner();
        if (update((stored, owner) -> stored.delete(owner, view))) {
            say("views.deleted", view.name());
            Button undo = new Button(Messages.get("views.undo", getLocale()), click -> {
                update((stored, owner) -> owner.equals(deletedBy) ? stored.add(owner, view) : stored.lists(owner));
                save.focus();
            });
            status.add(undo);
            undo.focus();
        }
    }

    private boolean update(BiFunction<StoredState, StateOwner, SavedLists> call) {
        try {
            state().updateLists(call);
            status.removeAll();
            return true;
        } catch (NotStored failure) {
            // Beside what it says already, so that an undo can be tried again.
            status.getChildren().filter(Span.class::isInstance).toList().forEach(status::remove);
            status.addComponentAsFirst(new Span(failure.reason(getLocale())));
            return false;
        }
    }

    private void say(String messageKey, String name) {
        status.removeAll();
        status.add(new Span(Messages.get(messageKey, getLocale(), name)));
    }

    private UserState state() {
        return UserState.of(Owner.of(this).mount().environment().ui());
    }
}
