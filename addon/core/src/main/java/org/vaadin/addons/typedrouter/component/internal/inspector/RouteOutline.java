package org.vaadin.addons.typedrouter.component.internal.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.component.internal.inspector.InspectorSection.Row;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;

/** Describes routes for the inspector. */
final class RouteOutline {

    private RouteOutline() {}

    /** Returns the tree, with the routes of a match marked. */
    static InspectorSection of(RouteTable table, @Nullable Matched current) {
        List<Row> rows = new ArrayList<>();
        add(table.roots(), "", current == null ? List.of() : current.chain(), rows);
        return new InspectorSection("Route tree", rows);
    }

    /** Returns a match's pattern and its views, outermost first. */
    static String describe(Matched matched) {
        String views = matched.chain().stream()
                .flatMap(node -> Stream.ofNullable(node.view()))
                .map(Class::getSimpleName)
                .collect(Collectors.joining(" > "));
        return matched.last().patternText() + (views.isEmpty() ? "" : " (" + views + ")");
    }

    private static void add(List<Node> nodes, String indent, List<Node> current, List<Row> rows) {
        for (Node node : nodes) {
            rows.add(new Row(indent + node.patternText(), traits(node), current.contains(node)));
            add(node.children(), indent + "  ", current, rows);
        }
    }

    private static String traits(Node node) {
        List<String> traits = new ArrayList<>();
        Optional.ofNullable(node.view()).ifPresent(view -> traits.add(view.getSimpleName()));
        Optional.ofNullable(node.destination()).ifPresent(type -> traits.add("as " + type.getSimpleName()));
        node.guards().forEach(guard -> traits.add("guard " + guard.getSimpleName()));
        node.loaders().forEach(loader -> traits.add("loader " + loader.type().getSimpleName()));
        node.outlets().forEach(outlet -> traits.add("outlet " + outlet.getKey()));
        addIf(node.stock() != null, "existing", traits);
        addIf(node.forwarding() != null, "redirect", traits);
        addIf(node.keepAlive() != null, "kept alive", traits);
        addIf(node.isModal(), "modal", traits);
        addIf(node.isUndiscovered(), "lazy, not discovered yet", traits);
        return String.join(", ", traits);
    }

    private static void addIf(boolean holds, String trait, List<String> traits) {
        if (holds) {
            traits.add(trait);
        }
    }
}
