package org.sightline.ros.internal.log;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;

/**
 * The rows in the leaf pages of an SQLite file, read without its trees. SQLite refuses a file that is cut off, and
 * the pages that lead to the older rows may lie past the cut.
 */
final class SqlitePages {
    private static final int FILE_HEADER = 100;
    private static final int TABLE_LEAF = 0x0D;

    private final FileChannel file;
    private final int pageSize;
    private final int usable;
    private final long declaredPages;

    /** Its values are longs, texts and arrays of bytes; a null is an empty text. */
    record Row(long id, List<Object> values) {}

    SqlitePages(FileChannel file) throws IOException {
        this.file = file;
        ByteBuffer header = ByteBuffer.allocate(FILE_HEADER);
        file.read(header, 0);
        int size = Short.toUnsignedInt(header.getShort(16));
        pageSize = size == 1 ? 1 << 16 : Math.max(size, 512);
        usable = pageSize - Byte.toUnsignedInt(header.get(20));
        declaredPages = Integer.toUnsignedLong(header.getInt(28));
    }

    long pages() throws IOException {
        return file.size() / pageSize;
    }

    long missingBytes() throws IOException {
        return Math.max(declaredPages * pageSize - file.size(), 0);
    }

    /** The whole rows of a page, numbered from 1; none where it is no leaf of a table. */
    List<Row> rows(long number) throws IOException {
        ByteBuffer page = page(number);
        int start = number == 1 ? FILE_HEADER : 0;
        List<Row> rows = new ArrayList<>();
        int cells = page.get(start) == TABLE_LEAF
                ? Math.min(Short.toUnsignedInt(page.getShort(start + 3)), (pageSize - start - 8) / 2)
                : 0;
        for (int cell = 0; cell < cells; cell++) {
            try {
                page.position(Short.toUnsignedInt(page.getShort(start + 8 + 2 * cell)));
                long length = varint(page);
                rows.add(new Row(varint(page), values(payload(page, length))));
            } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
                // The row runs on past the cut.
            }
        }
        return rows;
    }

    /** A long row keeps its start in the leaf, and the rest in a chain of pages. */
    private ByteBuffer payload(ByteBuffer leaf, long length) throws IOException {
        if (length < 0 || length > Math.min(Packing.MAX_BYTES, file.size())) {
            throw new BufferUnderflowException();
        }
        int most = usable - 35;
        int least = (usable - 12) * 32 / 255 - 23;
        long spread = least + (length - least) % (usable - 4);
        ByteBuffer payload = ByteBuffer.allocate((int) length);
        payload.put(Buffers.take(leaf, length <= most ? length : spread <= most ? spread : least));
        for (int next = payload.hasRemaining() ? leaf.getInt() : 0; payload.hasRemaining(); ) {
            if (next < 1 || next > pages()) {
                throw new BufferUnderflowException();
            }
            ByteBuffer page = page(next);
            next = page.getInt();
            payload.put(Buffers.take(page, Math.min(payload.remaining(), usable - 4)));
        }
        return payload.flip();
    }

    private static List<Object> values(ByteBuffer payload) {
        ByteBuffer types = payload.duplicate();
        int bodyStart = (int) varint(types);
        types.limit(bodyStart);
        payload.position(bodyStart);
        List<Object> values = new ArrayList<>();
        while (types.hasRemaining()) {
            long type = varint(types);
            if (type >= 12) {
                ByteBuffer bytes = Buffers.take(payload, (type - 12) / 2);
                values.add(type % 2 == 0 ? Buffers.array(bytes) : Buffers.text(bytes));
            } else if (type >= 1 && type <= 7) {
                byte[] digits = Buffers.array(Buffers.take(payload, type <= 4 ? type : type == 5 ? 6 : 8));
                values.add(new BigInteger(digits).longValue());
            } else {
                values.add(type == 0 ? "" : (Object) (type - 8));
            }
        }
        return values;
    }

    private static long varint(ByteBuffer bytes) {
        long value = 0;
        for (int i = 0; i < 8; i++) {
            byte next = bytes.get();
            value = value << 7 | next & 0x7F;
            if (next >= 0) {
                return value;
            }
        }
        return value << 8 | bytes.get() & 0xFF;
    }

    private ByteBuffer page(long number) throws IOException {
        ByteBuffer page = ByteBuffer.allocate(pageSize);
        file.read(page, (number - 1) * pageSize);
        return page.clear();
    }
}
