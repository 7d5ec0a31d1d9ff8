package org.vaadin.addons.typedrouter.route.internal;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.Optional;

/** Where compiled routes are put to work: Flow's registry, or nowhere. */
public interface RouteHost {

    RouteHost NONE = new RouteHost() {
        @Override
        public void register(List<Node> nodes) {}

        @Override
        public Optional<String> templateOf(Class<? extends Component> stockView) {
            return StockTemplate.declaredBy(stockView);
        }
    };

    /** Takes newly compiled routes, children before their parents, or throws and takes none. */
    void register(List<Node> nodes);

    /** Returns Flow's template of a stock view. */
    Optional<String> templateOf(Class<? extends Component> stockView);
}
