package org.eclipse.jface.util;

/** The checks that GEF 3.2 calls, and that JFace has since dropped. */
public final class Assert {
    private Assert() {}

    public static void isNotNull(Object value) {
        org.eclipse.core.runtime.Assert.isNotNull(value);
    }

    public static void isNotNull(Object value, String message) {
        org.eclipse.core.runtime.Assert.isNotNull(value, message);
    }

    public static boolean isTrue(boolean condition) {
        return org.eclipse.core.runtime.Assert.isTrue(condition);
    }

    public static boolean isTrue(boolean condition, String message) {
        return org.eclipse.core.runtime.Assert.isTrue(condition, message);
    }
}
