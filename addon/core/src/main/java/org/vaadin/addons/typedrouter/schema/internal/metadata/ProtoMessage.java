package org.vaadin.addons.typedrouter.schema.internal.metadata;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Just enough of Protocol Buffers to read Kotlin's metadata, whose own reader would bring Kotlin into every application. */
final class ProtoMessage {

    private record Field(int number, long value, @Nullable ByteBuffer bytes) {}

    private final List<Field> fields = new ArrayList<>();

    /** Reads all that remains, or throws a {@link RuntimeException} if that is no message. */
    ProtoMessage(ByteBuffer in) {
        while (in.hasRemaining()) {
            int tag = (int) varint(in);
            fields.add(
                    switch (tag & 7) {
                        case 0 -> new Field(tag >>> 3, varint(in), null);
                        case 1 -> new Field(tag >>> 3, in.getLong(), null);
                        case 2 -> new Field(tag >>> 3, 0, delimited(in));
                        case 5 -> new Field(tag >>> 3, in.getInt(), null);
                        default -> throw new IllegalArgumentException("Unknown wire type in the tag " + tag);
                    });
        }
    }

    /** Takes a length, and that many bytes. */
    static ByteBuffer delimited(ByteBuffer in) {
        int length = (int) varint(in);
        ByteBuffer bytes = in.slice(in.position(), length);
        in.position(in.position() + length);
        return bytes;
    }

    private static long varint(ByteBuffer in) {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    /** Returns a field's number, or 0 if it is absent. */
    int number(int field) {
        return fields.stream()
                .filter(each -> each.number() == field)
                .mapToInt(each -> (int) each.value())
                .findFirst()
                .orElse(0);
    }

    Stream<ProtoMessage> messages(int field) {
        return fields.stream()
                .filter(each -> each.number() == field)
                .flatMap(each -> Stream.ofNullable(each.bytes()))
                .map(bytes -> new ProtoMessage(bytes.duplicate()));
    }
}
