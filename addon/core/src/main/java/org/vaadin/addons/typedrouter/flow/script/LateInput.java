package org.vaadin.addons.typedrouter.flow.script;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.provider.HasDataView;
import com.vaadin.flow.data.value.HasValueChangeMode;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.internal.nodefeature.ElementPropertyMap;
import com.vaadin.flow.internal.nodefeature.PropertyChangeDeniedException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * Values that Flow has dropped, because their fields were detached or behind a modal by the time they came. Each is entered as Flow would have entered it, and
 * only where Flow would have.
 *
 * @param values by the id of a field's node and a kind: {@code late} for text that came after the request, {@code unsent} for text that the
 *     field has not committed, and {@code checked} for a tick
 */
record LateInput(SearchParams values) {

    static LateInput parse(@Nullable String text, String appId) {
        SearchParams values = SearchParams.parse(Objects.requireNonNullElse(text, ""));
        return new LateInput(values.has("app", appId) ? values : SearchParams.parse(""));
    }

    /** Returns whether any field of the view has changed. */
    boolean enterIn(Component view) {
        List<Element> fields = new ArrayList<>();
        collect(view.getElement(), fields);
        boolean changed = false;
        for (Element field : fields) {
            changed |= enter(field);
        }
        return changed;
    }

    private static void collect(Element element, List<Element> fields) {
        if (element.isTextNode()
                || !element.isVisible()
                || (element.getNode().isAttached() && element.getNode().isInert())) {
            return;
        }
        Component component = element.getComponent().orElse(null);
        if (component instanceof HasValue<?, ?> field && !field.isReadOnly() && element.isEnabled()) {
            fields.add(element);
        }
        element.getChildren().forEach(child -> collect(child, fields));
    }

    private boolean enter(Element field) {
        int id = field.getNode().getId();
        String text = values.get("late" + id)
                .or(() -> values.get("unsent" + id).filter(any -> sendsOnlyWhenLeft(field)))
                .orElse(null);
        return text != null
                ? !text.equals(field.getProperty("value", "")) && setValue(field, text)
                : values.get("checked" + id)
                        .map(Boolean::valueOf)
                        .filter(checked -> checked != field.getProperty("checked", false))
                        .map(checked -> set(field, "checked", checked))
                        .orElse(false);
    }

    /** Any other field has sent its text, so the server may have changed that on purpose. */
    private static boolean sendsOnlyWhenLeft(Element field) {
        return field.getComponent().orElse(null) instanceof HasValueChangeMode typed
                && (typed.getValueChangeMode() == ValueChangeMode.ON_CHANGE
                        || typed.getValueChangeMode() == ValueChangeMode.ON_BLUR);
    }

    /** The value of a field with items is a key. One that the field no longer knows would empty it. */
    private static boolean setValue(Element field, String text) {
        String before = field.getProperty("value", "");
        boolean taken = set(field, "value", text);
        boolean unknownKey = taken
                && !text.isEmpty()
                && field.getComponent().orElse(null) instanceof HasDataView<?, ?, ?> items
                && items instanceof HasValue<?, ?> choice
                && choice.isEmpty();
        return unknownKey ? !set(field, "value", before) : taken;
    }

    static boolean set(Element field, String property, Serializable value) {
        try {
            field.getNode()
                    .getFeature(ElementPropertyMap.class)
                    .deferredUpdateFromClient(property, value)
                    .run();
            return true;
        } catch (PropertyChangeDeniedException notSynchronized) {
            return false;
        }
    }
}
