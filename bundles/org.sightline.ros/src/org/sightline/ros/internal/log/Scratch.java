package org.sightline.ros.internal.log;

import java.io.IOException;
import java.lang.ref.Cleaner;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A temporary folder, which goes when nothing refers to it any more, or else with the process. */
final class Scratch {
    private static final Cleaner CLEANER = Cleaner.create();
    private static final Set<Path> FOLDERS = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> FOLDERS.forEach(Scratch::delete)));
    }

    private final Path folder;

    Scratch() throws IOException {
        Path created = Files.createTempDirectory("sightline-");
        folder = created;
        FOLDERS.add(created);
        CLEANER.register(this, () -> delete(created));
    }

    Path resolve(String name) {
        return folder.resolve(name);
    }

    private static void delete(Path folder) {
        org.apache.commons.io.FileUtils.deleteQuietly(folder.toFile());
        FOLDERS.remove(folder);
    }
}
