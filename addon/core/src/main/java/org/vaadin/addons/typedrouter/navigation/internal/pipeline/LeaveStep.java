package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import java.io.Serializable;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;

/** Fires Flow's leave event, which an observer can postpone. */
public final class LeaveStep implements Serializable {

    private static final long serialVersionUID = 1L;

    private final FlowEvents flow;
    private final ViewTree views;
    private final ModalBackgrounds backgrounds;

    public LeaveStep(FlowEvents flow, ViewTree views, ModalBackgrounds backgrounds) {
        this.flow = flow;
        this.views = views;
        this.backgrounds = backgrounds;
    }

    Next run(Navigation navigation) {
        NavigationRequest request = navigation.request();
        if (navigation.hasFiredLeaveEvent() || request.cause() == NavigationRequest.Cause.BACKGROUND) {
            return Next.GO_ON;
        }
        boolean wholePage = !backgrounds.sparesPage(request, navigation.state());
        navigation.noteLeaveEvent(wholePage);
        boolean goesOn = navigation
                .lifecycle(flow, views)
                .leave(wholePage ? null : views.modalRoot(), request.isForced() ? null : navigation::resume);
        return goesOn ? Next.GO_ON : Next.AWAIT_USER;
    }
}
