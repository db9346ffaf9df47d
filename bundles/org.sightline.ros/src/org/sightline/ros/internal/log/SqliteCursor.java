package org.sightline.ros.internal.log;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;

/** The messages in a database of rosbag2, in the order in which they were written. */
final class SqliteCursor implements Log.Cursor {
    static final String MAGIC = "SQLite format 3\0";

    private final Stored file;
    private final Monitor monitor;
    private final Connection database;
    private final Map<Long, Topic> topics;
    private final ResultSet rows;
    private final double lastId;
    private long id;
    private boolean isDone;

    private final Optional<Salvage> salvage;
    private Optional<Log.Cursor> remainder = Optional.empty();

    /** Gives a sound copy of what the file's pages hold. */
    @FunctionalInterface
    interface Salvage {
        Stored copy(Monitor monitor) throws InputException;
    }

    private SqliteCursor(Stored file, long after, Optional<Salvage> salvage, Monitor monitor) throws SQLException {
        this.salvage = salvage;
        this.file = file;
        this.monitor = monitor;
        id = after;
        database = openUnchanged(file.path());
        try {
            topics = topics();
            ResultSet last = query("SELECT max(id) FROM messages");
            lastId = last.next() ? last.getLong(1) : 0;
            rows = query("SELECT id, topic_id, timestamp, data FROM messages WHERE id > " + after + " ORDER BY id");
        } catch (SQLException e) {
            close();
            throw e;
        }
    }

    /** Where SQLite finds the file damaged, the rest comes from the pages. */
    static Log log(Stored file, Salvage salvage) {
        return from(file, Long.MIN_VALUE + 1, Optional.of(salvage));
    }

    private static Log from(Stored file, long after, Optional<Salvage> salvage) {
        return monitor -> {
            try {
                return new SqliteCursor(file, after, salvage, monitor);
            } catch (SQLException e) {
                if (salvage.isEmpty() || String.valueOf(e.getMessage()).contains("no such")) {
                    throw fault(file, e);
                }
                return from(salvage.get().copy(monitor), after, Optional.empty())
                        .open(monitor);
            }
        };
    }

    static Log log(Stored file) {
        return from(file, Long.MIN_VALUE + 1, Optional.empty());
    }

    /** As immutable, so that SQLite neither locks the file nor puts its own beside it. */
    static Connection openUnchanged(Path file) throws SQLException {
        org.sqlite.SQLiteConfig config = new org.sqlite.SQLiteConfig();
        config.setReadOnly(true);
        Connection connection = config.createConnection("jdbc:sqlite:" + file.toUri() + "?immutable=1");
        ((org.sqlite.SQLiteConnection) connection)
                .setLimit(org.sqlite.SQLiteLimits.SQLITE_LIMIT_LENGTH, Packing.MAX_BYTES);
        return connection;
    }

    @Override
    public Optional<Entry> next() throws InputException {
        if (remainder.isPresent()) {
            return remainder.get().next();
        }
        try {
            while (!isDone && rows.next()) {
                id = rows.getLong(1);
                monitor.progress(id / lastId);
                long topic = rows.getLong(2);
                byte[] data = Objects.requireNonNullElse(rows.getBytes(4), new byte[0]);
                if (topics.containsKey(topic)) {
                    ByteBuffer message = Packing.ofMessage(ByteBuffer.wrap(data));
                    return Optional.of(new Entry(topics.get(topic), rows.getLong(3), rows.getLong(3), message));
                }
                monitor.warn(file.name() + ": messages were left out, since the row that names their topic is lost.");
            }
        } catch (SQLException e) {
            if (salvage.isPresent()) {
                remainder = Optional.of(
                        from(salvage.get().copy(monitor), id, Optional.empty()).open(monitor));
                return next();
            }
            monitor.warn(file.name() + ": it is damaged after message " + Math.max(id, 0) + " of " + (long) lastId
                    + ", and the rest is lost.");
        }
        isDone = true;
        return Optional.empty();
    }

    @Override
    public Log rest() {
        return remainder.map(Log.Cursor::rest).orElse(from(file, id, salvage));
    }

    @Override
    public void close() {
        remainder.ifPresent(Log.Cursor::close);
        try {
            database.close();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private Map<Long, Topic> topics() throws SQLException {
        Map<String, Topic.Schema> schemas = new HashMap<>();
        if (query("SELECT 1 FROM sqlite_master WHERE name = 'message_definitions'")
                .next()) {
            ResultSet row = query("SELECT topic_type, encoding, encoded_message_definition FROM message_definitions"
                    + " WHERE encoded_message_definition <> ''");
            while (row.next()) {
                schemas.put(text(row, 1), new Topic.Schema(text(row, 1), text(row, 2), row.getBytes(3)));
            }
        }
        boolean hasQos = query("SELECT 1 FROM pragma_table_info('topics') WHERE name = '" + Topic.QOS + "'")
                .next();
        ResultSet row =
                query("SELECT id, name, type, serialization_format, " + (hasQos ? Topic.QOS : "''") + " FROM topics");
        Map<Long, Topic> found = new HashMap<>();
        while (row.next()) {
            Topic.Schema schema = schemas.computeIfAbsent(text(row, 3), Topic.Schema::named);
            found.put(row.getLong(1), new Topic(text(row, 2), schema, text(row, 4), Map.of(Topic.QOS, text(row, 5))));
        }
        return found;
    }

    /** Closing the database closes its statements. */
    private ResultSet query(String sql) throws SQLException {
        return database.createStatement().executeQuery(sql);
    }

    private static String text(ResultSet row, int column) throws SQLException {
        return Objects.toString(row.getString(column), "");
    }

    private static InputException fault(Stored file, SQLException cause) {
        String message = String.valueOf(cause.getMessage());
        return new InputException(
                file.name(),
                "",
                message.contains("no such")
                        ? "it is an SQLite database, but no ROS 2 bag " + message.substring(message.lastIndexOf('('))
                        : "the database is damaged: " + message);
    }
}
