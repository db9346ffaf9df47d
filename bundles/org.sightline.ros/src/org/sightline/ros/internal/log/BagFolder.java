package org.sightline.ros.internal.log;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.format.InputFiles;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Finds the files of a recording that is split, or that lies in a folder. */
public final class BagFolder {
    public static final String METADATA = "metadata.yaml";
    public static final String ROOT_KEY = "rosbag2_bagfile_information";

    private static final Pattern PART = Pattern.compile("(?i).*\\.(db3|mcap|bag)(\\.zstd|\\.active)?");
    /** The name before a part's number. ROS 1 puts the time at which the part began between the two. */
    private static final Pattern NUMBERED =
            Pattern.compile("(.*?)(?:\\d{4}(?:-\\d\\d){5})?_(\\d{1,9})\\.(db3|mcap|bag)(\\.\\w+)?");

    private BagFolder() {}

    public static boolean isPart(String name) {
        return PART.matcher(name).matches();
    }

    /** The parts that a folder's metadata lists; without that, as after a crash, all that the folder holds. */
    public static List<Path> inFolder(Path folder, Monitor monitor) throws IOException, InputException {
        Path metadata = folder.resolve(METADATA);
        if (metadata.toFile().length() > 0) {
            return listedBy(metadata, monitor);
        }
        List<Path> parts = present(folder);
        if (parts.stream().map(BagFolder::series).distinct().count() != 1) {
            throw new InputException(
                    folder, "", parts.isEmpty() ? "it holds no bag" : "it holds several recordings; name one of them");
        }
        IntStream.range(1, parts.size())
                .filter(i -> number(parts.get(i)) > number(parts.get(i - 1)) + 1)
                .forEach(i -> monitor.warn(
                        folder + ": a part is missing before " + parts.get(i).getFileName() + "."));
        if (!parts.getFirst().toString().endsWith(".bag")) {
            monitor.warn(folder + ": it has no " + METADATA
                    + ", as after a crash. Its parts were read in the order of their numbers.");
        }
        return parts;
    }

    public static List<Path> listedBy(Path metadata, Monitor monitor) throws IOException, InputException {
        Map<?, ?> keys = keys(metadata);
        String storage = Objects.toString(keys.get("storage_identifier"), "");
        if (!Set.of("", "sqlite3", "mcap", "rosbag_v2").contains(storage)) {
            throw new InputException(
                    metadata, "key storage_identifier", "the storage \"" + storage + "\" is not supported");
        }
        String packing = Objects.toString(keys.get("compression_format"), "");
        if (!Set.of("", "zstd").contains(packing)) {
            throw new InputException(
                    metadata, "key compression_format", "the compression \"" + packing + "\" is not supported");
        }
        List<Path> parts = new ArrayList<>();
        if (keys.get("relative_file_paths") instanceof List<?> names) {
            // Early versions put the folder's name before each file's.
            names.forEach(name ->
                    parts.add(metadata.resolveSibling(String.valueOf(name).replaceFirst("(?s).*[/\\\\\0]", ""))));
        }
        if (parts.stream().anyMatch(Files::isRegularFile)) {
            return parts;
        }
        List<Path> present = present(metadata.toAbsolutePath().getParent());
        if (present.isEmpty()) {
            throw new InputException(metadata, "key relative_file_paths", "none of the bag's files lies beside it");
        }
        monitor.warn(metadata + ": it lists no file that is there, so those that lie beside it were read.");
        return present;
    }

    /** The first part of the recording that a later part belongs to, if it lies beside that. */
    public static Optional<Path> firstBeside(Path part) throws IOException {
        if (number(part) <= 0) {
            return Optional.empty();
        }
        return present(part.toAbsolutePath().getParent()).stream()
                .filter(other -> number(other) == 0 && series(other).equals(series(part)))
                .findFirst();
    }

    /** No keys where the file is damaged, since a power loss can cut it too. */
    private static Map<?, ?> keys(Path metadata) throws IOException {
        try (Reader reader = InputFiles.openText(metadata, Monitor.SILENT)) {
            return new Load(LoadSettings.builder().build()).loadFromReader(reader) instanceof Map<?, ?> root
                            && root.get(ROOT_KEY) instanceof Map<?, ?> keys
                    ? keys
                    : Map.of();
        } catch (YamlEngineException | StackOverflowError e) {
            return Map.of();
        }
    }

    private static List<Path> present(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> Files.isRegularFile(file) && isPart(String.valueOf(file.getFileName())))
                    .sorted(Comparator.comparingInt(BagFolder::number))
                    .toList();
        }
    }

    private static int number(Path part) {
        Matcher name = NUMBERED.matcher(String.valueOf(part.getFileName()));
        return name.matches() ? Integer.parseInt(name.group(2)) : -1;
    }

    private static String series(Path part) {
        return NUMBERED.matcher(String.valueOf(part.getFileName())).replaceFirst("$1.$3");
    }
}
