package org.vaadin.addons.typedrouter.processor;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.internal.RouteRules;
import org.vaadin.addons.typedrouter.route.internal.RouteRules.PathField;
import org.vaadin.addons.typedrouter.schema.UrlKey;

/** Describes the records that read a route's path values to {@link RouteRules}. */
final class PathRecords {

    private static final String TEXT = String.class.getName();

    private final Mirrors mirrors;

    PathRecords(Mirrors mirrors) {
        this.mirrors = mirrors;
    }

    /** Returns the record that a loader takes, or null if it names none. */
    @Nullable
    TypeElement paramsOf(TypeElement loader) {
        TypeElement params = Mirrors.elementOf(mirrors.argumentOf(loader.asType(), Mirrors.ROOT + "route.RouteLoader"));
        return RecordField.isRecord(params) ? params : null;
    }

    /** Returns the components of all records that a route's path values must fit. */
    List<PathField> fieldsOf(AnnotatedRoute route) {
        return route.chain().stream()
                .flatMap(this::ownRecords)
                .flatMap(record -> fieldsOf(record).stream())
                .toList();
    }

    static List<PathField> fieldsOf(TypeElement record) {
        return RecordField.of(record).stream()
                .map(field -> new PathField(
                        field.key(),
                        field.declaresDefault() || !field.type().getKind().isPrimitive(),
                        () -> demands(field)))
                .toList();
    }

    /** Returns a measure of how many texts a route takes: a plain string counts for more than one with a constraint. */
    int breadth(AnnotatedRoute route) {
        List<RecordField> fields = ownRecords(route)
                .flatMap(record -> RecordField.of(record).stream())
                .toList();
        return fields.isEmpty()
                ? Integer.MAX_VALUE
                : fields.stream()
                        .filter(PathRecords::isText)
                        .collect(Collectors.toMap(
                                RecordField::key, field -> demands(field).isEmpty() ? 2 : 1, Math::min))
                        .values()
                        .stream()
                        .mapToInt(Integer::intValue)
                        .sum();
    }

    private Stream<TypeElement> ownRecords(AnnotatedRoute route) {
        return Stream.concat(
                route.types("destination").stream(),
                route.loaders().stream().flatMap(loader -> Stream.ofNullable(paramsOf(loader))));
    }

    private static boolean isText(RecordField field) {
        return Mirrors.nameOf(field.type()).equals(TEXT);
    }

    private static Set<String> demands(RecordField field) {
        return Stream.concat(
                        isText(field) ? Stream.empty() : Stream.of(field.type().toString()),
                        field.annotations()
                                .filter(each -> !Mirrors.nameOf(each.getAnnotationType())
                                        .equals(UrlKey.class.getName()))
                                .map(Object::toString))
                .collect(Collectors.toSet());
    }
}
