package org.vaadin.addons.typedrouter.component.internal.form;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.dom.DisabledUpdateMode;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.UserState;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Routers;
import org.vaadin.addons.typedrouter.navigation.internal.view.Dependencies;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.store.StateOwner;
import org.vaadin.addons.typedrouter.store.internal.Digests;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Tells the browser what to keep of a form, and enters a draft that comes back. */
public final class FormDraft<T> implements Serializable {

    private static final long serialVersionUID = 1L;
    private static final int HASH_LENGTH = 12;
    private static final int ID_LENGTH = 32;

    /** The script's bound for a draft, when each character takes nine to encode. */
    private static final int MAX_OFFER = 2_000_000;

    /** Stands in a draft for the changed fields that it lacks, so that the user is told of them. No field has this key. */
    private static final String OMITTED = "?";

    private static final String REMEDY = "Give it withLookup(...), or name it in withDrafts(...) to leave it out.";

    /** The browser has a draft for a form. */
    @DomEvent("typed-draft")
    public static final class OfferEvent extends ComponentEvent<Component> {
        private static final long serialVersionUID = 1L;

        private final @Nullable String text;

        public OfferEvent(Component source, boolean fromClient, @EventData("event.detail") @Nullable String text) {
            super(source, fromClient);
            this.text = text;
        }
    }

    private final Owner owner;
    private final FormFields<T> fields;
    private final FormRecord<T> record;
    private final FormStatus<T> status;
    private final Set<HasValue<?, ?>> excluded = new HashSet<>(0);

    /** Tells apart the forms of one component. */
    private final int number;

    private boolean forStrangers;
    private @Nullable StateOwner whose;

    /** The draft's, while the script keeps one. */
    private @Nullable String id;

    /** Whether a draft has been entered, or can no longer be. */
    private boolean taken;

    private int sentRevision = -1;
    private boolean sentOmission;
    private boolean attached;

    /** Whether the user has given the draft up, and has not typed since. */
    private boolean dropped;

    public FormDraft(Owner owner, Binder<T> binder, FormFields<T> fields, FormRecord<T> record, FormStatus<T> status) {
        this.owner = owner;
        this.fields = fields;
        this.record = record;
        this.status = status;
        Component component = owner.component();
        number = ComponentUtil.getData(component, FormDraft.class.getName()) instanceof Integer last ? last + 1 : 0;
        ComponentUtil.setData(component, FormDraft.class.getName(), number);
        ComponentUtil.addListener(
                component,
                OfferEvent.class,
                event -> take(event.text),
                listener -> listener.allowInert().setDisabledUpdateMode(DisabledUpdateMode.ALWAYS));
        binder.addValueChangeListener(change -> dropped = false);
        owner.follow(Mount::dependencies, view -> {
            attached = true;
            dropped = false;
            owner.changed();
        });
        owner.subscribe(
                Mount::dependencies,
                view -> view.onEnd(() -> owner.mount().environment().runReporting(this::end)));
    }

    public void exclude(Collection<? extends HasValue<?, ?>> more) {
        excluded.addAll(more);
    }

    public void allowStrangers() {
        forStrangers = true;
    }

    /** Brings the script up to date. */
    public void follow(Mount mount) {
        UI ui = mount.environment().ui();
        if (!ui.isNavigationSupported()) {
            warn("anything in an embedded application", "The page's storage is another site's.");
            return;
        }
        StateOwner now = UserState.of(ui).owner();
        // A stranger can log in with the form open. No other input passes to another owner.
        if (whose == null || (whose.user().isEmpty() && !whose.equals(now))) {
            whose = now;
            id = null;
            taken = false;
        }
        if (dropped || !fields.isFilled() || !now.equals(whose) || (now.user().isEmpty() && !forStrangers)) {
            return;
        }
        String next = idOf(now, mount);
        if (!next.equals(id)) {
            taken |= id != null;
            stopKeeping();
        }
        boolean omits = fields.all().stream().anyMatch(field -> field.isChanged() && !isKept(field));
        if (id == null || attached || sentRevision != fields.revision() || sentOmission != omits) {
            id = next;
            sentOmission = omits;
            sentRevision = fields.revision();
            fields.input().drafts().keep(owner.component(), state(next));
            attached = false;
        }
    }

    private String idOf(StateOwner user, Mount mount) {
        Component form = owner.component();
        List<String> parts = new ArrayList<>(List.of(
                user.tenant(),
                user.user(),
                form.getClass().getName(),
                form.getId().orElse(""),
                String.valueOf(number),
                record.path(mount)));
        // The same path of an inner router names another record on another page.
        for (Mount outer = Routers.outer(mount.environment());
                outer != null;
                outer = Routers.outer(outer.environment())) {
            parts.add(Objects.requireNonNullElse(
                    Dependencies.ownPath(outer), outer.state().target().path()));
        }
        return digest(parts).substring(0, ID_LENGTH);
    }

    /** A conflict that the user has not answered gets no hashes, so it is one again after a reload. */
    private SearchParams state(String draft) {
        List<Map.Entry<String, String>> state = new ArrayList<>(
                List.of(Map.entry("id", draft), Map.entry("record", status.hasConflict() ? "" : recordHash())));
        if (sentOmission) {
            state.add(Map.entry("changed", OMITTED));
        }
        if (taken) {
            state.add(Map.entry("taken", ""));
        }
        if (attached) {
            state.add(Map.entry("attached", ""));
        }
        for (FormField<T, ?> field : allowed()) {
            List<String> text = field.text();
            if (text == null || !isKept(field)) {
                warn("the field '" + field.label() + "'", REMEDY);
                continue;
            }
            String key = field.key();
            state.add(Map.entry("was." + key, field.isInConflict() ? "" : hash(field.baseIdentity())));
            TypedValue typed = field.typed();
            if (typed != null) {
                state.add(Map.entry(
                        "base." + key, requireNonNull(field.baseText()).get(0)));
                ((Component) field.field())
                        .getElement()
                        .setAttribute("data-draft", draft + " " + typed.property() + " " + key);
                text = List.of(Objects.requireNonNullElse(typed.unsent(), typed.text()));
            }
            if (field.isChanged()) {
                state.add(Map.entry("changed", key));
                text.forEach(value -> state.add(Map.entry("is." + key, value)));
            }
        }
        return SearchParams.of(state);
    }

    private List<FormField<T, ?>> allowed() {
        return fields.all().stream().filter(this::isAllowed).toList();
    }

    private boolean isAllowed(FormField<T, ?> field) {
        return field.isWritable() && !field.isPassword() && !excluded.contains(field.field());
    }

    private boolean isKept(FormField<T, ?> field) {
        ItemIds<?> items = field.items();
        return isAllowed(field) && field.text() != null && (items == null || items.canFind());
    }

    private String recordHash() {
        return hash(allowed().stream()
                .map(field -> hash(field.baseIdentity()))
                .sorted()
                .toList());
    }

    private static String hash(List<String> text) {
        return digest(text).substring(0, HASH_LENGTH);
    }

    private static String digest(List<String> parts) {
        return Digests.of(parts.stream().map(part -> part.length() + ":" + part).collect(Collectors.joining()));
    }

    private void take(@Nullable String text) {
        SearchParams draft = SearchParams.parse(text == null || text.length() > MAX_OFFER ? "" : text);
        if (taken
                || id == null
                || !draft.has("id", id)
                || !UserState.of(owner.mount().environment().ui()).owner().equals(whose)) {
            return;
        }
        taken = true;
        boolean outdated = !record.isNew() && !draft.has("record", recordHash());
        Set<String> left = new HashSet<>(draft.getAll("changed"));
        // A value can reveal, or bind, a field that comes before its own.
        for (int before = -1; before != left.size(); ) {
            before = left.size();
            fields.followBindings(fields.record());
            for (FormField<T, ?> field : allowed()) {
                if (left.contains(field.key()) && enter(field, draft.getAll("is." + field.key()))) {
                    left.remove(field.key());
                    field.setConflict(!record.isNew()
                            && field.isChanged()
                            && !draft.has("was." + field.key(), hash(field.baseIdentity())));
                }
            }
        }
        status.setRestored(left.isEmpty() ? FormStatus.Restored.ALL : FormStatus.Restored.PART);
        if (outdated) {
            status.conflict(List.of());
        }
    }

    /** Returns whether the field has the value now. */
    private <V> boolean enter(FormField<T, V> field, List<String> text) {
        if (text.equals(field.text())) {
            return true;
        }
        TypedValue typed = field.typed();
        ItemIds<V> items = field.items();
        try {
            if (!field.canBeTypedInto()) {
                return false;
            } else if (typed != null && text.size() == 1) {
                boolean entered = typed.enter(text.get(0), fields.input());
                fields.input().resend((Component) field.field());
                return entered;
            } else if (items != null && text.isEmpty()) {
                field.field().clear();
                return true;
            }
            Optional<V> found = items == null ? Optional.empty() : items.find(text);
            found.ifPresent(field.field()::setValue);
            return found.isPresent();
        } catch (IllegalArgumentException noSuchId) {
            return false;
        } catch (RuntimeException fromTheApplication) {
            owner.mount().environment().report(fromTheApplication);
            return false;
        }
    }

    /** The user has chosen to leave and discard. */
    public void drop() {
        dropped = true;
        stopKeeping();
    }

    /** The view has gone. If that is because the user is no longer logged in, the draft waits for them. */
    private void end() {
        UI ui = owner.mount().environment().ui();
        if (ui.getSession() != null
                && !ui.isClosing()
                && UserState.of(ui).owner().equals(whose)) {
            drop();
        }
    }

    private void stopKeeping() {
        if (id != null) {
            fields.input().drafts().drop(id);
            id = null;
        }
    }

    private void warn(String what, String remedy) {
        owner.mount()
                .environment()
                .app()
                .warnings()
                .notInDraft(owner.component().getClass(), what, remedy);
    }
}
