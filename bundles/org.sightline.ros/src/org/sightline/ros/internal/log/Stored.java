package org.sightline.ros.internal.log;

import java.nio.file.Path;

/**
 * Where a log is read from.
 *
 * @param path the user's file, or a temporary copy of it
 * @param name the user's file, which messages name
 */
record Stored(Path path, Path name) {}
