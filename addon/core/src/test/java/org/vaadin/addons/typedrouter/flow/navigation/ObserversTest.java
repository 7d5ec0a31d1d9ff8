package org.vaadin.addons.typedrouter.flow.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.EventUtil;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Fails if Flow comes to find other observers than the router does. */
class ObserversTest {

    public static class Observer extends Div implements BeforeEnterObserver {
        @Override
        public void beforeEnter(BeforeEnterEvent event) {}
    }

    public static class Wrapper extends Composite<Observer> {}

    public static class OuterWrapper extends Composite<Wrapper> {}

    public static class ObservingWrapper extends Composite<Observer> implements BeforeEnterObserver {
        @Override
        public void beforeEnter(BeforeEnterEvent event) {}
    }

    @Test
    void theyAreThoseOfFlowsInItsOrder() {
        Observer root = new Observer();
        Observer hidden = new Observer();
        hidden.setVisible(false);
        Div view = new Div(new Observer());
        root.getElement().attachShadow().appendChild(new Observer().getElement());
        root.getElement().getShadowRoot().orElseThrow().appendVirtualChild(new Observer().getElement());
        root.getElement().appendVirtualChild(new Div(new Observer()).getElement());
        root.add(new Text("text"), new Div(hidden, new OuterWrapper()), view, new ObservingWrapper());
        root.getElement().appendChild(new Element("p").appendChild(new Observer().getElement()));

        for (List<Component> except : List.<List<Component>>of(List.of(), List.of(root, view))) {
            assertThat(Observers.in(List.of(root), BeforeEnterObserver.class, except))
                    .hasSize(except.isEmpty() ? 9 : 8)
                    .isEqualTo(EventUtil.collectBeforeEnterObserversFromChainElement(root, except));
        }
    }
}
