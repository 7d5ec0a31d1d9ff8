package org.vaadin.addons.typedrouter.navigation.internal.environment;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.internal.search.Tokens;
import org.vaadin.addons.typedrouter.store.StateOwner;
import org.vaadin.addons.typedrouter.store.internal.NotStored;
import org.vaadin.addons.typedrouter.store.internal.SavedLists;
import org.vaadin.addons.typedrouter.store.internal.StoredState;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Gives one UI the saved lists and tokens of its user. What it has read is dropped when the user or the tenant changes. */
public final class UserState implements Tokens, Serializable {

    private static final long serialVersionUID = 1L;
    private static final int CACHED_TOKENS = 4;
    private static final StateOwner NOBODY = new StateOwner("", "");

    private final Environment page;
    private final Users users;
    private @Nullable StateOwner owner;
    private transient @Nullable SavedLists lists;
    private transient @Nullable Map<String, List<String>> tokens;

    public UserState(Environment page, Users users) {
        this.page = page;
        this.users = users;
    }

    public static UserState of(UI ui) {
        return ComponentUtil.getData(ui, UserState.class);
    }

    /** Returns whose state it is. Outside the UI's own request the thread may be another user's, so the last known owner is returned. */
    public StateOwner owner() {
        Caller caller = page.caller();
        AppUrl entrance = page.entrance();
        if (caller != Caller.NOBODY && entrance != null) {
            StateOwner now = page.app().ownerOf(entrance, users.user(caller));
            if (!now.equals(owner)) {
                owner = now;
                lists = null;
                tokens = null;
            }
        }
        return owner == null ? NOBODY : owner;
    }

    @Override
    public @Nullable List<String> read(String token) {
        String tenant = owner().tenant();
        List<String> items = tokens == null ? null : tokens.get(token);
        if (items == null && owner != null) {
            items = page.app()
                    .storedState()
                    .map(stored -> stored.readToken(tenant, token))
                    .orElse(null);
        }
        if (items != null) {
            cache(token, items);
        }
        return items;
    }

    @Override
    public String make(List<String> items, Locale locale) {
        try {
            String token = stored().makeToken(owner(), items);
            cache(token, items);
            return token;
        } catch (NotStored refused) {
            throw new IllegalArgumentException(refused.reason(locale), refused);
        }
    }

    private void cache(String token, List<String> items) {
        tokens = tokens == null ? new LinkedHashMap<>() : tokens;
        tokens.remove(token);
        tokens.put(token, items);
        if (tokens.size() > CACHED_TOKENS) {
            tokens.remove(tokens.keySet().iterator().next());
        }
    }

    /** Returns the lists as this UI has last seen them. If they cannot be read there are none, and it does not ask again. */
    public SavedLists lists() {
        StateOwner whose = owner();
        if (lists == null) {
            try {
                lists = page.app()
                        .storedState()
                        .map(stored -> stored.lists(whose))
                        .orElse(SavedLists.NONE);
            } catch (NotStored logged) {
                lists = SavedLists.NONE;
            }
        }
        return lists;
    }

    /** Reads or changes the lists in the store, or throws {@link NotStored}. Links follow, as the default view may be another. */
    public void updateLists(BiFunction<StoredState, StateOwner, SavedLists> call) {
        StateOwner whose = owner();
        SavedLists next;
        try {
            next = call.apply(stored(), whose);
        } catch (NotStored refused) {
            if (refused.isRefusal()) {
                // What another tab has done may be the reason, so the lists are read again.
                lists = null;
                page.roundTrip().routeChanged();
            }
            throw refused;
        }
        if (!next.equals(lists)) {
            lists = next;
            page.roundTrip().routeChanged();
        }
    }

    private StoredState stored() {
        return page.app().storedState().orElseThrow();
    }
}
