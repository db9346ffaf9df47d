package org.sightline.ros.internal.message;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The types that messages are built from. */
public enum Primitive implements FieldType {
    BOOL(1),
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    UINT64(8),
    FLOAT32(4),
    FLOAT64(8),
    /** Its size is that of its length. */
    STRING(4);

    private final int size;

    Primitive(int size) {
        this.size = size;
    }

    static Optional<Primitive> named(String name) {
        return switch (name) {
            case "byte" -> Optional.of(INT8);
            case "char" -> Optional.of(UINT8);
            default ->
                Stream.of(values()).filter(each -> each.typeName().equals(name)).findFirst();
        };
    }

    @Override
    public String typeName() {
        return name().toLowerCase(Locale.ROOT);
    }

    int size() {
        return size;
    }
}
