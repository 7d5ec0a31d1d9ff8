package lab.embedded;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.WebComponentExporter;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.webcomponent.WebComponent;
import java.util.function.Supplier;

/** Exports what a test gives it, since the bundle is built before the tests are compiled. */
public class AnyWidget extends Div {

    public static volatile Supplier<Component> content = Div::new;

    public static class Exporter extends WebComponentExporter<AnyWidget> {
        public Exporter() {
            super("any-widget");
        }

        @Override
        protected void configureInstance(WebComponent<AnyWidget> webComponent, AnyWidget widget) {}
    }

    public AnyWidget() {
        add(content.get());
    }
}
