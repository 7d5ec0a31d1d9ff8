package org.vaadin.addons.typedrouter.component.internal.inspector;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.Input;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.dom.Element;
import java.util.List;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;

/** The open inspector. It exists only while it is open, so a closed one costs nothing. */
@Tag("aside")
public final class InspectorPanel extends Component {

    private static final long serialVersionUID = 1L;

    public InspectorPanel() {
        Input url = new Input(ValueChangeMode.LAZY);
        url.setId("typed-router-explain");
        url.setPlaceholder("Explain a URL, such as /products/42?page=2");
        url.getElement().setAttribute("aria-label", "URL to explain").setAttribute("style", InspectorStyles.INPUT);
        Element explanation = new Element("div").setAttribute("aria-live", "polite");
        // Nothing waits for a preload, so its result tells no subscriber.
        NativeButton refresh = new NativeButton("Refresh");
        refresh.getElement().setAttribute("style", InspectorStyles.REFRESH);
        Element state = new Element("div");
        getElement()
                .setAttribute("aria-label", "Route inspector")
                .setAttribute("style", InspectorStyles.PANEL)
                .appendChild(
                        new Element("div")
                                .setAttribute("style", InspectorStyles.BAR)
                                .appendChild(url.getElement(), refresh.getElement()),
                        explanation,
                        state);

        Owner owner = Owner.of(this);
        refresh.addClickListener(event -> owner.changed());
        url.addValueChangeListener(event -> owner.changed());
        owner.subscribe(
                mount -> url.getValue().isBlank()
                        ? List.<InspectorSection>of()
                        : List.of(UrlExplanation.of(mount, url.getValue().strip())),
                sections -> show(explanation, sections));
        owner.subscribe(RouterSnapshot::of, sections -> show(state, sections));
    }

    private static void show(Element parent, List<InspectorSection> sections) {
        parent.removeAllChildren();
        sections.forEach(section -> parent.appendChild(section.render()));
    }
}
