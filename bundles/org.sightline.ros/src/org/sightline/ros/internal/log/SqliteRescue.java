package org.sightline.ros.internal.log;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.sightline.core.Monitor;
import org.sightline.core.format.InputFiles;

/** Makes a sound copy of a rosbag2 database that a crash or a power loss has left behind. */
final class SqliteRescue {
    private static final List<String> JOURNALS = List.of("-wal", "-journal");

    private SqliteRescue() {}

    /** Whether the file cannot be read as it lies. */
    static boolean isNeeded(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            return !journals(file).isEmpty() || new SqlitePages(channel).missingBytes() > 0;
        }
    }

    /** Writes the copy, and says what was found. */
    static String rescue(Path file, Path copy, Monitor monitor) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            if (journals(file).isEmpty()) {
                SqlitePages pages = new SqlitePages(channel);
                long count = salvage(pages, copy, monitor);
                return pages.missingBytes() == 0
                        ? "it is damaged. The " + count
                                + " whole messages in its sound pages were read, and the others are lost."
                        : "it is cut off. The " + count + " whole messages in it were read; " + pages.missingBytes()
                                + " bytes, and the messages in them, are lost.";
            }
            copy(file, copy, monitor);
            for (String suffix : journals(file)) {
                copy(beside(file, suffix), beside(copy, suffix), monitor);
            }
            try (Connection database = open(copy);
                    Statement statement = database.createStatement()) {
                statement.execute("PRAGMA journal_mode = DELETE");
                statement.execute("SELECT count(*) FROM sqlite_master");
            }
            return "it was not closed, as after a crash or a power loss. All that"
                    + " was committed to it or to its journal was read.";
        } catch (SQLException e) {
            throw new IOException("the database is damaged: " + e.getMessage(), e);
        }
    }

    /** Tells the rows of the three tables apart by their columns. */
    private static long salvage(SqlitePages pages, Path copy, Monitor monitor) throws IOException, SQLException {
        try (Connection database = open(copy);
                Statement statement = database.createStatement()) {
            statement.execute("PRAGMA synchronous = OFF");
            database.setAutoCommit(false);
            PreparedStatement messages = table(database, "messages", "topic_id, timestamp, data");
            PreparedStatement topics = table(database, "topics", "name, type, serialization_format");
            PreparedStatement definitions =
                    table(database, "message_definitions", "topic_type, encoding, encoded_message_definition");
            long count = 0;
            for (long page = 2; page <= pages.pages(); page++) {
                monitor.progress(Double.NaN);
                for (SqlitePages.Row row : pages.rows(page)) {
                    List<Object> values = row.values();
                    if (values.size() < 4 || !"".equals(values.getFirst())) {
                        continue;
                    }
                    if (values.get(3) instanceof byte[]) {
                        count += insert(messages, row);
                    } else {
                        insert(values.get(2) instanceof String type && type.contains("/") ? topics : definitions, row);
                    }
                }
            }
            database.commit();
            return count;
        }
    }

    /** Creates a table of an id and three columns, and gives the statement that fills it. */
    private static PreparedStatement table(Connection database, String name, String columns) throws SQLException {
        database.createStatement().execute("CREATE TABLE " + name + " (id INTEGER PRIMARY KEY, " + columns + ")");
        return database.prepareStatement("INSERT OR IGNORE INTO " + name + " VALUES (?, ?, ?, ?)");
    }

    private static int insert(PreparedStatement table, SqlitePages.Row row) throws SQLException {
        table.setLong(1, row.id());
        for (int column = 1; column < 4; column++) {
            table.setObject(column + 1, row.values().get(column));
        }
        return table.executeUpdate();
    }

    private static Connection open(Path file) throws SQLException {
        return new org.sqlite.SQLiteConfig().createConnection("jdbc:sqlite:" + file.toUri());
    }

    private static void copy(Path from, Path to, Monitor monitor) throws IOException {
        try (InputStream in = InputFiles.open(from, monitor)) {
            Files.copy(in, to);
        }
    }

    private static List<String> journals(Path file) {
        return JOURNALS.stream()
                .filter(suffix -> beside(file, suffix).toFile().length() > 0)
                .toList();
    }

    private static Path beside(Path file, String suffix) {
        return file.resolveSibling(file.getFileName() + suffix);
    }
}
