package org.vaadin.addons.typedrouter.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;

/**
 * Shows a modal route over the page, for example as a side sheet. An instance is made by Vaadin's {@code Instantiator}
 * each time a modal opens.
 */
public interface ModalContainer extends Serializable {

    /**
     * Attaches the content to the UI and shows it.
     *
     * @param requestClose to be run when the user wants to close. Stay open until {@link #close()} is called: a blocker
     *     may keep the user here.
     */
    void open(UI ui, Component content, SerializableRunnable requestClose);

    /** Removes what {@link #open} added. */
    void close();
}
