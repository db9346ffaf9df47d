package org.sightline.core.result;

/** A text file in a format of its own, such as a DXF drawing. The extension comes without its dot. */
public record Attachment(String name, String title, String extension, String text) implements Part {
    public Attachment {
        if (!extension.matches("[a-z0-9]+")) {
            throw new IllegalArgumentException("\"" + extension + "\" is no extension");
        }
    }

    public String fileName() {
        return name + "." + extension;
    }
}
