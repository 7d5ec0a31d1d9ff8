package stock.views;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.BeforeLeaveObserver;

/** A view or layout that logs, in the browser, all that Flow tells it. */
public abstract class Logged extends Div implements BeforeEnterObserver, BeforeLeaveObserver, AfterNavigationObserver {

    protected Logged() {
        getElement().setAttribute("data-view", getClass().getSimpleName());
        log("new");
        addAttachListener(event -> log("attach"));
        addDetachListener(event -> log("detach"));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        log("enter " + describe(event) + (event.isRefreshEvent() ? " refresh" : ""));
    }

    @Override
    public void beforeLeave(BeforeLeaveEvent event) {
        log("leave " + describe(event));
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        log("after " + event.getLocation().getPathWithQueryParameters() + " "
                + event.getActiveChain().size());
    }

    final void log(String what) {
        note(getClass().getSimpleName() + " " + what);
    }

    static void note(String line) {
        UI.getCurrent().getPage().executeJs("""
                if ($0.endsWith(' HISTORY')) window.titleBeforeHistory ??= document.title;
                if (!window.abandoned) sessionStorage.log = (sessionStorage.log ?? '') + $0 + '\\n';
                """, line);
    }

    private static String describe(BeforeEvent event) {
        return event.getNavigationTarget().getSimpleName() + " "
                + event.getLocation().getPathWithQueryParameters() + " " + event.getRouteParameters() + " "
                + event.getTrigger();
    }
}
