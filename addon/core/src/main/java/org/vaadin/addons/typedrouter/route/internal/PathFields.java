package org.vaadin.addons.typedrouter.route.internal;

import java.lang.reflect.RecordComponent;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.vaadin.addons.typedrouter.route.internal.RouteRules.PathField;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.schema.internal.PathRecord;
import org.vaadin.addons.typedrouter.schema.internal.reflection.ComponentAnnotations;

/** Describes compiled records to {@link RouteRules}. */
final class PathFields {

    private PathFields() {}

    /** Returns the components of all records that a route's path values must fit. */
    static List<PathField> of(Node route, SchemaSettings settings) {
        return route.records().stream()
                .flatMap(type -> of(type, settings).stream())
                .toList();
    }

    static List<PathField> of(Class<? extends Record> type, SchemaSettings settings) {
        PathRecord<?> record = PathRecord.of(type, settings);
        return IntStream.range(0, record.names().size())
                .mapToObj(i -> new PathField(
                        record.names().get(i),
                        record.canBeAbsent(record.names().get(i)),
                        () -> demands(type.getRecordComponents()[i])))
                .toList();
    }

    private static Set<String> demands(RecordComponent component) {
        Set<String> demands = new HashSet<>();
        if (component.getType() != String.class) {
            demands.add(component.getGenericType().getTypeName());
        }
        ComponentAnnotations.all(component)
                .filter(annotation -> !(annotation instanceof UrlKey))
                .forEach(annotation -> demands.add(annotation.toString()));
        return demands;
    }
}
