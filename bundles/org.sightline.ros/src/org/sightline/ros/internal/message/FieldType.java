package org.sightline.ros.internal.message;

/** What one element of a field is. */
public sealed interface FieldType permits Primitive, MessageType {
    /** As a definition writes it. */
    String typeName();
}
