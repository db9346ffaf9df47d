package org.sightline.model.internal.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts the JDK's file exceptions, whose message is often just a path, into words. */
public final class FileFaults {
    private FileFaults() {}

    /** The cause alone, without the file's name. */
    public static String cause(IOException fault) {
        return switch (fault) {
            case NoSuchFileException _ -> "no such file or folder";
            case AccessDeniedException _ -> "permission denied";
            case FileAlreadyExistsException _ -> "a file of that name is in the way";
            case FileSystemException e when e.getReason() != null -> e.getReason();
            default -> fault.getMessage() == null ? "it cannot be read" : fault.getMessage();
        };
    }
}
