package org.sightline.ros.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.ros.internal.Logs.Read;
import org.sightline.ros.internal.log.Entry;
import org.sightline.ros.internal.log.Log;
import org.sightline.streams.internal.Selection;
import org.sightline.streams.internal.TopicSource;

/** The counts are those that the data's own README gives. */
class PublicRecordingsTest {
    private static long messages(Path file, Monitor monitor) throws InputException {
        return Logs.source(file, monitor).topics(monitor).stream()
                .mapToLong(TopicSource.Traffic::messages)
                .sum();
    }

    @ParameterizedTest
    @CsvSource({
        "rosbag1/ccny-scan-matcher-demo.bag, 360, 360, 13342, 0",
        "rosbag1/neato-wall-follower.bag, 2802, 200, 47004, 200",
        "rosbag1/sick-lms1xx-bz2.bag, 518, 89, 6220, -1",
        "rosbag1/turtlesim-lz4.bag, 8647, 0, 0, 0",
        "rosbag2/macfirst_floor_take_2, 2425, 357, 61491, 357",
        "rosbag2/macfirst_floor_take_2/macfirst_floor_take_2_0.db3, 2425, 357, 61491, 357",
        "rosbag2/wall_follower_demo/metadata.yaml, 1086, 97, 27721, 97",
        "rosbag2/test_bag_file, 118, 0, 0, 0"
    })
    void readsEveryMessageAndEveryBeam(String name, long messages, int scans, long noReturns, long posed)
            throws Exception {
        Read read = Read.of(Logs.shared(name), Selection.DEFAULT.andReadings());
        assertEquals(messages, messages(Logs.shared(name), read));
        assertEquals(scans, read.scans().size());
        // A range of exactly the maximum is no return here, and is not counted in the README.
        assertEquals(
                noReturns,
                read.scans().stream()
                        .flatMap(scan -> scan.beams().stream())
                        .filter(beam -> !beam.hasReturn())
                        .count(),
                noReturns / 500.0);
        assertTrue(read.scans().stream().filter(scan -> scan.pose().isPresent()).count() >= posed);
        assertTrue(
                read.warnings().stream()
                        .noneMatch(warning -> warning.matches(".*(damaged|cut off|index|were left out).*")),
                read.warnings()::toString);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NoData",
                "OneAttachment-ax",
                "OneMessage",
                "OneMessage-ch-chx-mx-rch-rsh-st-sum",
                "OneMetadata-mdx",
                "TenMessages",
                "TenMessages-ch",
                "TenMessages-ch-chx-mx-rch-rsh-st-sum"
            })
    void readsTheConformanceFilesOfMcap(String name) throws Exception {
        Read read = new Read(List.of(), new HashSet<>());
        String expected = Files.readString(Logs.shared("mcap-conformance/" + name + ".json"));
        List<Long> times = new ArrayList<>();
        try (Log.Cursor cursor = Logs.source(Logs.shared("mcap-conformance/" + name + ".mcap"), read)
                .log()
                .open(read)) {
            for (Optional<Entry> entry = cursor.next(); entry.isPresent(); entry = cursor.next()) {
                assertEquals(ByteBuffer.wrap(new byte[] {1, 2, 3}), entry.get().data());
                times.add(entry.get().recorded());
            }
        }
        assertEquals(
                Pattern.compile("(?s)\"type\": \"Message\",.*?\"log_time\", \"(\\d+)\"")
                        .matcher(expected)
                        .results()
                        .map(time -> Long.valueOf(time.group(1)))
                        .toList(),
                times);
        assertEquals(Set.of(), read.warnings());
    }

    @Test
    void namesTheOldBagFormat() {
        Path file = Logs.shared("rosbag1/ccny-sparsifier-demo-v1.2.bag");
        assertTrue(assertThrows(InputException.class, () -> Read.of(file))
                .getMessage()
                .contains("version 1.2, which is not supported"));
    }
}
