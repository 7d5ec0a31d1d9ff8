package org.vaadin.addons.typedrouter.processor;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlFormat;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.schema.UrlPrefix;
import org.vaadin.addons.typedrouter.schema.UrlResets;
import org.vaadin.addons.typedrouter.schema.UrlSchema;
import org.vaadin.addons.typedrouter.schema.UrlSeparator;
import org.vaadin.addons.typedrouter.schema.internal.tree.SchemaRules;

/** Puts each record that has {@code @Url} annotations through {@link SchemaRules}. */
final class RecordChecks {

    /** For a codec that cannot be seen from here, as one in a library. */
    private static final String SUPPRESSION = "typedrouter";

    private static final Set<String> COLLECTIONS = Set.of(List.class.getName(), Set.class.getName());
    private static final Set<String> REFUSE_OR_EXPECT_NULL =
            Set.of("NotNull", "NotBlank", "NotEmpty", "NonNull", "Nullable");

    private final Mirrors mirrors;
    private final Codecs codecs;
    private final Problems problems;

    RecordChecks(Mirrors mirrors, Codecs codecs, Problems problems) {
        this.mirrors = mirrors;
        this.codecs = codecs;
        this.problems = problems;
    }

    void check(List<TypeElement> types) {
        for (TypeElement record : types) {
            if (isForUrls(record) && !isSuppressed(record)) {
                boolean inPath = mirrors.is(record, Mirrors.ROOT + "route.Destination");
                SchemaRules.Keys keys = new SchemaRules.Keys();
                for (RecordField field : RecordField.of(record)) {
                    if (!isSuppressed(field.field())) {
                        check(record, field, keys, inPath);
                    }
                }
            }
        }
    }

    private void check(TypeElement record, RecordField field, SchemaRules.Keys keys, boolean inPath) {
        String where = record.getSimpleName() + "." + field.name();
        attempt(field, UrlKey.class, "", () -> claimKeys(field, "", where, keys, List.of(record)));
        attempt(field, UrlResets.class, "", () -> checkResets(record, field, where));
        attempt(
                field,
                UrlDefault.class,
                " If a codec from a library reads this type, add @SuppressWarnings(\"" + SUPPRESSION + "\").",
                () -> checkDefault(field, where));
        if (!inPath && canBeMadeNull(field)) {
            problems.warning(field.field(), null, SchemaRules.canBeMadeNull(where, field.key()));
        }
    }

    private void attempt(RecordField field, Class<? extends Annotation> at, String hint, Runnable rule) {
        try {
            rule.run();
        } catch (DeclarationException mistake) {
            problems.error(
                    field.field(), Mirrors.annotation(field.field(), at.getName()), null, mistake.getMessage() + hint);
        }
    }

    private static boolean isForUrls(@Nullable TypeElement type) {
        return type != null
                && RecordField.isRecord(type)
                && (type.getAnnotation(UrlSchema.class) != null
                        || RecordField.of(type).stream()
                                .anyMatch(field -> field.has(name -> name.startsWith(Mirrors.ROOT + "schema.Url"))));
    }

    private static boolean isSuppressed(Element element) {
        SuppressWarnings suppressed = element.getAnnotation(SuppressWarnings.class);
        return suppressed != null && List.of(suppressed.value()).contains(SUPPRESSION);
    }

    private boolean hasCodec(RecordField field, TypeMirror type) {
        return field.has(UrlFormat.class.getName()::equals) || codecs.mayConvert(type);
    }

    private void claimKeys(
            RecordField field, String prefix, String where, SchemaRules.Keys keys, List<TypeElement> outer) {
        TypeElement type = Mirrors.elementOf(field.type());
        UrlKey named = field.get(UrlKey.class);
        if (type == null
                || !RecordField.isRecord(type)
                || named != null
                || field.has(UrlFormat.class.getName()::equals)) {
            keys.claim(prefix + field.key(), where);
            Stream.ofNullable(named)
                    .flatMap(key -> Stream.of(key.aliases()))
                    .forEach(alias -> keys.claim(prefix + alias, where));
            if (hasNoValueKey(field)) {
                keys.claim(SchemaRules.noValueKey(prefix + field.key()), where);
            }
        } else if (isSurelyNested(field, type) && !outer.contains(type)) {
            UrlPrefix own = field.get(UrlPrefix.class);
            for (RecordField inner : RecordField.of(type)) {
                claimKeys(
                        inner,
                        own == null ? prefix : prefix + own.value(),
                        where + "." + inner.name(),
                        keys,
                        Stream.concat(outer.stream(), Stream.of(type)).toList());
            }
        }
    }

    /** Any other record may be one value, through a codec that is registered at run time. */
    private boolean isSurelyNested(RecordField field, TypeElement type) {
        return !codecs.mayConvert(field.type())
                && (field.get(UrlPrefix.class) != null
                        || RecordField.of(type).stream()
                                .anyMatch(inner ->
                                        inner.get(UrlKey.class) != null || inner.get(UrlDefault.class) != null));
    }

    private static boolean hasNoValueKey(RecordField field) {
        return field.declaresDefault()
                && !field.type().getKind().isPrimitive()
                && !COLLECTIONS.contains(Mirrors.nameOf(field.type()));
    }

    private static void checkResets(TypeElement record, RecordField field, String where) {
        UrlResets resets = field.get(UrlResets.class);
        for (String name : resets == null ? new String[0] : resets.value()) {
            if (name.equals(field.name()) || !hasComponent(record, List.of(name.split("\\.", -1)))) {
                throw SchemaRules.resetsNothing(
                        where,
                        name,
                        record.getSimpleName().toString(),
                        RecordField.of(record).stream().map(RecordField::name).toList());
            }
        }
    }

    private static boolean hasComponent(@Nullable TypeElement record, List<String> path) {
        return path.isEmpty()
                || (record != null
                        && RecordField.of(record).stream()
                                .anyMatch(field -> field.name().equals(path.get(0))
                                        && hasComponent(
                                                Mirrors.elementOf(field.type()), path.subList(1, path.size()))));
    }

    private void checkDefault(RecordField field, String where) {
        UrlDefault declared = field.get(UrlDefault.class);
        String name = Mirrors.nameOf(field.type());
        boolean isCollection = COLLECTIONS.contains(name);
        TypeMirror item = isCollection || name.equals(Optional.class.getName())
                ? mirrors.argumentOf(field.type(), name)
                : field.type();
        if (declared == null || item == null || hasCodec(field, field.type()) || hasCodec(field, item)) {
            return;
        }
        UrlSeparator separated = field.get(UrlSeparator.class);
        Character separator = separated == null ? null : separated.value();
        TypeElement type = Mirrors.elementOf(item);
        if (type != null && type.getKind() == ElementKind.ENUM) {
            List<String> constants = type.getEnclosedElements().stream()
                    .filter(each -> each.getKind() == ElementKind.ENUM_CONSTANT)
                    .map(each -> each.getSimpleName().toString())
                    .toList();
            SchemaRules.checkDefault(
                    where,
                    declared,
                    separator,
                    isCollection,
                    type.getSimpleName().toString(),
                    constants);
        } else {
            SchemaRules.checkDefault(where, declared, separator, isCollection, mirrors.boxedNameOf(item));
        }
    }

    private static boolean canBeMadeNull(RecordField field) {
        return hasNoValueKey(field)
                && !Mirrors.nameOf(field.type()).equals(Optional.class.getName())
                && field.annotations()
                        .map(each -> each.getAnnotationType().asElement())
                        .noneMatch(RecordChecks::decidesOnNull)
                && !isNullMarked(field.field());
    }

    /** A constraint of the application's own may refuse null. */
    private static boolean decidesOnNull(Element annotation) {
        return REFUSE_OR_EXPECT_NULL.contains(annotation.getSimpleName().toString())
                || (Mirrors.annotation(annotation, "jakarta.validation.Constraint") != null
                        && !annotation.toString().startsWith("jakarta."));
    }

    private static boolean isNullMarked(@Nullable Element element) {
        if (element == null) {
            return false;
        }
        boolean marked = Mirrors.annotation(element, NullMarked.class.getName()) != null;
        return marked != (Mirrors.annotation(element, NullUnmarked.class.getName()) != null)
                ? marked
                : isNullMarked(element.getEnclosingElement());
    }
}
