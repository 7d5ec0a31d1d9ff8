package lab;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import org.vaadin.addons.typedrouter.navigation.RouteValue;

/** A view that names itself for the browser and logs its lifecycle. It makes no handle. */
abstract class LabView extends Div implements BeforeEnterObserver, AfterNavigationObserver {

    private final String name;

    LabView(String name) {
        this.name = name;
        getElement().setAttribute("data-view", name);
        add(new H2(name));
        Remote.EVENTS.add("new " + name);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Remote.EVENTS.add("enter " + name);
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        Remote.EVENTS.add("after " + name);
    }

    final <C extends Component> C add(String id, C component) {
        component.setId(id);
        add(component);
        return component;
    }

    /** Adds a text that follows a value. */
    final void show(String id, RouteValue<?> value) {
        Span text = add(id, new Span());
        value.subscribe(now -> text.setText(String.valueOf(now)));
    }

    final void addSpace() {
        Div space = new Div();
        space.setHeight("2000px");
        add(space);
    }

    final Div addScroller(String id) {
        Div content = new Div();
        content.setHeight("1000px");
        Div scroller = add(id, new Div(content));
        scroller.getStyle().set("height", "100px").set("overflow", "auto");
        return scroller;
    }
}
