package org.vaadin.addons.typedrouter.navigation.internal.view;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.route.ModalContainer;

/** The container of the modal route that is open. It stays while the routes inside it change. */
final class ModalFrame implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final Titles titles;
    private final SerializableRunnable closeModal;
    private @Nullable ModalContainer container;
    private @Nullable Class<? extends ModalContainer> containerType;
    private @Nullable Holder holder;

    ModalFrame(Environment environment, Titles titles, SerializableRunnable closeModal) {
        this.environment = environment;
        this.closeModal = closeModal;
        this.titles = titles;
    }

    /** @param type the application's container, or null for a dialog */
    void show(@Nullable Component root, @Nullable Class<? extends ModalContainer> type) {
        if (type != containerType) {
            close();
        }
        Holder content = holder == null ? new Holder() : holder;
        if (root != null && !content.getElement().equals(root.getElement().getParent())) {
            content.getElement().appendChild(root.getElement());
        }
        if (holder == null) {
            ModalContainer made = type == null ? new DialogContainer(titles) : environment.instantiate(type);
            holder = content;
            container = made;
            containerType = type;
            made.open(environment.ui(), content, new CloseRequest());
        }
    }

    void close() {
        ModalContainer open = container;
        container = null;
        holder = null;
        if (open != null) {
            open.close();
        }
    }

    /** No lambda, which Java cannot read back if it is reached again from inside itself. */
    private final class CloseRequest implements SerializableRunnable {

        private static final long serialVersionUID = 1L;

        @Override
        public void run() {
            closeModal.run();
        }
    }

    @Tag(Tag.DIV)
    private static final class Holder extends Component {
        Holder() {
            getElement().setAttribute("data-route-modal", true).getStyle().set("display", "contents");
        }
    }
}
