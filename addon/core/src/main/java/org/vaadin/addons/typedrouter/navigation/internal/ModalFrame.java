package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.di.Instantiator;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.ModalContainer;

/** The container of the modal route that is open. It stays while the routes inside it change. */
final class ModalFrame implements Serializable {

    private static final long serialVersionUID = 1L;

    private final UiRouter router;
    private @Nullable ModalContainer container;
    private @Nullable Class<? extends ModalContainer> containerType;
    private @Nullable Holder holder;

    ModalFrame(UiRouter router) {
        this.router = router;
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
            ModalContainer made = type == null
                    ? new DialogContainer()
                    : Instantiator.get(router.ui).getOrCreate(type);
            holder = content;
            container = made;
            containerType = type;
            made.open(router.ui, content, router::closeModal);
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

    @Tag(Tag.DIV)
    private static final class Holder extends Component {
        Holder() {
            getElement().setAttribute("data-route-modal", true).getStyle().set("display", "contents");
        }
    }
}
