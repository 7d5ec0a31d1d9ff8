package org.vaadin.addons.typedrouter.component;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.function.SerializableSupplier;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.RouteValue;
import org.vaadin.addons.typedrouter.navigation.RouterHistory;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.OwnRoutes;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterFrame;
import org.vaadin.addons.typedrouter.navigation.internal.handle.HistoryChoice;
import org.vaadin.addons.typedrouter.navigation.internal.handle.NestedRouters;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Routers;
import org.vaadin.addons.typedrouter.navigation.internal.handle.SelectedValue;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * A router inside a page, with routes and a history of its own. It can stand in any view, dialog or exported web component.
 *
 * <pre>{@code
 * add(new NestedRouter(Wizard::routes, RouterHistory.memory(new Step(1))));
 * }</pre>
 *
 * <p>The handles, links and outlets in its views belong to it, and {@link Navigator#outer()} reaches the router around it. Flow does not
 * know its routes, yet access control is asked about each view. While it is detached, its loaders are cancelled and its history is kept.
 */
@Tag(Tag.DIV)
public final class NestedRouter extends Component implements HasSize {

    private static final long serialVersionUID = 1L;

    private final RouterFrame frame;
    private final NestedRouters.Nested router;

    /**
     * Makes a router in the current UI.
     *
     * @param routes gives the tree, now and again after the session has been restored. A tree itself cannot be stored in a session
     * @throws DeclarationException if the tree has a mistake
     */
    public NestedRouter(SerializableSupplier<RouteTree> routes, RouterHistory history) {
        HistoryChoice choice = (HistoryChoice) requireNonNull(history, "history");
        Environment page = Owner.of(this).mount().environment();
        OwnRoutes own = new OwnRoutes(routes);
        AppUrl start = choice.start().apply(own.table(page.app()));
        frame = new RouterFrame(choice.inHash());
        getElement().appendChild(frame.getElement());
        router = page.app()
                .shared(NestedRouters.Factory.class, () -> {
                    throw Routers.notSetUp();
                })
                .create(page.ui(), frame, own, start, choice.maxEntries());
    }

    /** Returns a handle of this router, for code that is outside it. A relative path starts at the route that shows. */
    public Navigator navigator() {
        return Navigator.of(frame);
    }

    /**
     * Returns whether a memory history has an entry that many steps away, as for enabling a Back button with -1. With a hash history,
     * reading it throws {@link UnsupportedOperationException}.
     */
    public RouteValue<Boolean> canGo(int steps) {
        return new SelectedValue<>(Owner.ofHandle(frame), mount -> router.canGo(steps));
    }

    @Override
    protected void onAttach(AttachEvent event) {
        router.attach(event.getUI());
    }

    @Override
    protected void onDetach(DetachEvent event) {
        router.detach();
    }
}
