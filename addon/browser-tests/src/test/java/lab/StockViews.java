package lab;

import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.BeforeLeaveObserver;
import com.vaadin.flow.router.PreserveOnRefresh;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLink;

/** Views with {@code @Route}, which are there with or without the route tree. */
final class StockViews {

    private StockViews() {}

    @Route("plain")
    public static class PlainView extends LabView {
        public PlainView() {
            super("plain");
            add("to-state", new RouterLink("State", StockStateView.class));
        }
    }

    @Route("state")
    public static class StockStateView extends LabRoutes.StateView {
        public StockStateView() {
            super("state");
        }
    }

    @Route("state-preserved")
    @PreserveOnRefresh
    public static class StockPreservedView extends LabRoutes.StateView {
        public StockPreservedView() {
            super("state-preserved");
        }
    }

    /** Writes while it is being built. */
    @Route("eager")
    public static class EagerView extends LabRoutes.StateView {
        public EagerView() {
            super("eager");
            filter.param(LabRoutes.Filter::page).set(5);
        }
    }

    @Route("postponing")
    public static class PostponingView extends LabView implements BeforeLeaveObserver {
        public PostponingView() {
            super("postponing");
        }

        @Override
        public void beforeLeave(BeforeLeaveEvent event) {
            BeforeLeaveEvent.ContinueNavigationAction action = event.postpone();
            add("proceed", new NativeButton("Proceed", click -> action.proceed()));
        }
    }
}
