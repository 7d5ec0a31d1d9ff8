package org.vaadin.addons.typedrouter.flow.navigation;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.internal.StateNode;
import com.vaadin.flow.internal.nodefeature.ComponentMapping;
import com.vaadin.flow.internal.nodefeature.ElementChildrenList;
import com.vaadin.flow.internal.nodefeature.NodeFeature;
import com.vaadin.flow.internal.nodefeature.ShadowRootData;
import com.vaadin.flow.internal.nodefeature.VirtualChildrenList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the components that observe an event, as Flow's {@code EventUtil} does and in its order. A navigation walks the page twice, and
 * that class makes an element and a stream for each node.
 */
final class Observers<T> {
    private final Class<T> type;
    private final List<StateNode> skipped = new ArrayList<>();
    private final List<T> found = new ArrayList<>(0);

    private Observers(Class<T> type) {
        this.type = type;
    }

    /** @param except components inside the roots, which are left out with all that is inside them */
    static <T> List<T> in(List<? extends Component> roots, Class<T> type, List<Component> except) {
        Observers<T> search = new Observers<>(type);
        except.forEach(component -> search.skipped.add(component.getElement().getNode()));
        roots.forEach(root -> search.visit(root.getElement().getNode()));
        return search.found;
    }

    private void visit(StateNode node) {
        boolean isElement = node.hasFeature(ShadowRootData.class);
        if (isElement || node.hasFeature(ComponentMapping.class)) {
            ComponentMapping mapping = featureOf(node, ComponentMapping.class);
            if (mapping != null) {
                take(mapping.getComponent().orElse(null));
            }
        }
        if (isElement || node.hasFeature(ElementChildrenList.class)) {
            visitChildren(node);
        }
        ShadowRootData shadow = isElement ? featureOf(node, ShadowRootData.class) : null;
        if (shadow != null && shadow.getShadowRoot() != null) {
            visit(shadow.getShadowRoot());
        }
    }

    private void take(@Nullable Component component) {
        if (type.isInstance(component)) {
            found.add(type.cast(component));
        } else if (component instanceof Composite<?> composite) {
            take(composite.getContent());
        }
    }

    private void visitChildren(StateNode node) {
        ElementChildrenList children = featureOf(node, ElementChildrenList.class);
        for (int i = 0; children != null && i < children.size(); i++) {
            visitUnlessSkipped(children.get(i));
        }
        VirtualChildrenList virtual = featureOf(node, VirtualChildrenList.class);
        for (int i = 0; virtual != null && i < virtual.size(); i++) {
            visitUnlessSkipped(virtual.get(i));
        }
    }

    private void visitUnlessSkipped(StateNode node) {
        if (!skipped.contains(node)) {
            visit(node);
        }
    }

    private static <F extends NodeFeature> @Nullable F featureOf(StateNode node, Class<F> feature) {
        return node.getFeatureIfInitialized(feature).orElse(null);
    }
}
