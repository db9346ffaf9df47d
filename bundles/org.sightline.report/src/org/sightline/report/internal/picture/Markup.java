package org.sightline.report.internal.picture;

/** Keeps users' text as text in HTML and SVG. */
public final class Markup {
    private Markup() {}

    /** For an element's content or a quoted attribute. Characters that XML forbids become spaces. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", " ");
    }
}
