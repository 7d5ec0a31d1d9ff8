package org.vaadin.addons.typedrouter.navigation.internal.environment;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import org.vaadin.addons.typedrouter.store.StateOwner;
import org.vaadin.addons.typedrouter.store.internal.Digests;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** The drafts of forms in a UI's browser tab. The script writes them, so that it can go on when the session has ended. */
public interface DraftStorage extends Serializable {

    /** Returns what stands for a user in a draft, which is empty for one who has not logged in. */
    static String markOf(StateOwner owner) {
        return owner.user().isEmpty() ? "" : Digests.of(owner.user());
    }

    /** Tells the script how a form stands. If it has a draft for the form, it answers with a {@code typed-draft} event on the component. */
    void keep(Component form, SearchParams state);

    /** Deletes a form's draft. None is stored until the next {@link #keep}. */
    void drop(String id);

    /** Deletes the drafts of all tabs of this browser, and stops the forms that are open from storing more. */
    void logOut();
}
