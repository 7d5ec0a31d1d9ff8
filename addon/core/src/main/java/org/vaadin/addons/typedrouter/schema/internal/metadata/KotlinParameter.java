package org.vaadin.addons.typedrouter.schema.internal.metadata;

import java.lang.annotation.Annotation;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.DeclarationException;

/**
 * What Kotlin knows of a record component, and Java's reflection does not. It is read from the class's {@code kotlin.Metadata}.
 *
 * @param typeAnnotations the names of the annotations on its type
 * @param itemAnnotations the names of those on that type's arguments
 */
public record KotlinParameter(
        boolean nullable, boolean hasDefault, List<String> typeAnnotations, List<String> itemAnnotations) {

    // The numbers of fields, and the bits of flags, in Kotlin's metadata.proto and jvm_metadata.proto.
    private static final int CLASS_CONSTRUCTOR = 8;
    private static final int FLAGS = 1;
    private static final int IS_SECONDARY = 1 << 4;
    private static final int CONSTRUCTOR_PARAMETER = 2;
    private static final int DECLARES_DEFAULT = 1 << 1;
    private static final int PARAMETER_TYPE = 3;
    private static final int TYPE_ARGUMENT = 2;
    private static final int ARGUMENT_TYPE = 2;
    private static final int TYPE_NULLABLE = 3;
    private static final int TYPE_ANNOTATION = 100;
    private static final int ANNOTATION_NAME = 1;

    /** Returns one for each component, or none if the record was not written in Kotlin. */
    public static List<KotlinParameter> allOf(Class<?> record) {
        Annotation metadata = Arrays.stream(record.getAnnotations())
                .filter(each -> each.annotationType().getName().equals("kotlin.Metadata"))
                .findFirst()
                .orElse(null);
        if (metadata == null) {
            return List.of();
        }
        try {
            List<KotlinParameter> parameters = read(texts(metadata, "d1"), texts(metadata, "d2"));
            if (parameters.size() != record.getRecordComponents().length) {
                throw new IllegalArgumentException("It has " + parameters.size() + " parameters");
            }
            return parameters;
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new DeclarationException(
                    "The Kotlin metadata of " + record.getName()
                            + " cannot be read, so its defaults and constraints are not known."
                            + " Keep that annotation when you shrink the code, or look for a newer release of the add-on.",
                    e);
        }
    }

    public static @Nullable KotlinParameter of(Class<?> record, int position) {
        List<KotlinParameter> all = allOf(record);
        return all.isEmpty() ? null : all.get(position);
    }

    private static String[] texts(Annotation metadata, String name) throws ReflectiveOperationException {
        return (String[]) metadata.annotationType().getMethod(name).invoke(metadata);
    }

    /** The data is a marker, and then one byte in each character: first a table that is of no use here, and then the class. */
    private static List<KotlinParameter> read(String[] data, String[] names) {
        ByteBuffer in = ByteBuffer.wrap(String.join("", data).substring(1).getBytes(StandardCharsets.ISO_8859_1));
        ProtoMessage.delimited(in);
        return new ProtoMessage(in)
                .messages(CLASS_CONSTRUCTOR)
                .filter(constructor -> (constructor.number(FLAGS) & IS_SECONDARY) == 0)
                .flatMap(constructor -> constructor.messages(CONSTRUCTOR_PARAMETER))
                .map(parameter -> {
                    ProtoMessage type =
                            parameter.messages(PARAMETER_TYPE).findFirst().orElseThrow();
                    return new KotlinParameter(
                            type.number(TYPE_NULLABLE) != 0,
                            (parameter.number(FLAGS) & DECLARES_DEFAULT) != 0,
                            namesOf(type.messages(TYPE_ANNOTATION), names),
                            namesOf(itemAnnotationsIn(type), names));
                })
                .toList();
    }

    private static List<String> namesOf(Stream<ProtoMessage> annotations, String[] names) {
        return annotations
                .map(annotation -> names[annotation.number(ANNOTATION_NAME)]
                        .replaceAll("^L|;$", "")
                        .replace('/', '.'))
                .toList();
    }

    private static Stream<ProtoMessage> itemAnnotationsIn(ProtoMessage type) {
        return type.messages(TYPE_ARGUMENT)
                .flatMap(argument -> argument.messages(ARGUMENT_TYPE))
                .flatMap(item -> Stream.concat(item.messages(TYPE_ANNOTATION), itemAnnotationsIn(item)));
    }
}
