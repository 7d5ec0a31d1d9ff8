package org.vaadin.addons.typedrouter.navigation.internal.view;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.Optional;
import org.vaadin.addons.typedrouter.route.ModalContainer;

/** The default container of a modal route. */
public final class DialogContainer implements ModalContainer {

    private static final long serialVersionUID = 1L;

    private final Dialog dialog = new Dialog();
    private final Titles titles;

    DialogContainer(Titles titles) {
        this.titles = titles;
    }

    @Override
    public void open(UI ui, Component content, SerializableRunnable requestClose) {
        dialog.add(content);
        // With such a listener, Escape and a click outside only ask to close.
        dialog.addDialogCloseActionListener(event -> requestClose.run());
        ui.add(dialog);
        dialog.open();
        ui.beforeClientResponse(
                dialog,
                context -> Optional.ofNullable(titles.current())
                        .filter(text -> !text.isEmpty())
                        .ifPresent(text -> dialog.getElement().setAttribute("aria-label", text)));
    }

    @Override
    public void close() {
        dialog.close();
        dialog.removeFromParent();
    }
}
