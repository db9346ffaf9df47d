package org.sightline.site.internal;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.format.InputFiles;

/** A map's image as grey levels from 0 to 255, with the top row first, and the pixels that are transparent. */
record GreyImage(int width, int height, byte[] levels, BitSet clear) {
    private static final long MAX_PIXELS = 64_000_000;

    /** PGM, in text or binary, and whatever Java reads: PNG, JPEG, BMP. A colour is the mean of its channels. */
    static GreyImage read(Path file) throws InputException {
        try (InputStream in = new BufferedInputStream(InputFiles.open(file, Monitor.SILENT))) {
            in.mark(2);
            String magic = new String(in.readNBytes(2), StandardCharsets.ISO_8859_1);
            if (magic.equals("P2") || magic.equals("P5")) {
                return readPgm(in, magic.equals("P5"));
            }
            in.reset();
            return readOther(in);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    int level(int index) {
        return levels[index] & 0xFF;
    }

    private static GreyImage readPgm(InputStream in, boolean isBinary) throws IOException {
        GreyImage image = blank(number(in), number(in));
        int white = number(in);
        if (white < 1 || white > 0xFFFF) {
            throw new IOException("its greatest grey level must be from 1 to 65535");
        }
        DataInputStream data = new DataInputStream(in);
        int done = 0;
        try {
            while (done < image.levels.length) {
                int value = !isBinary ? number(in) : white > 255 ? data.readUnsignedShort() : data.readUnsignedByte();
                image.levels[done++] = (byte) (Math.min(value, white) * 255 / white);
            }
        } catch (EOFException e) {
            throw new IOException("it is cut off in row " + (done / image.width + 1) + " of " + image.height, e);
        }
        return image;
    }

    /** Reads a number and the one character after it, passing over white space and comments. */
    private static int number(InputStream in) throws IOException {
        int next = in.read();
        for (boolean inComment = false;
                next >= 0 && (inComment || next == '#' || Character.isWhitespace(next));
                next = in.read()) {
            inComment = next == '#' || inComment && next != '\n' && next != '\r';
        }
        if (next < 0) {
            throw new EOFException("it is cut off in its header");
        }
        long value = 0;
        for (; next >= '0' && next <= '9' && value < Integer.MAX_VALUE / 10; next = in.read()) {
            value = 10 * value + next - '0';
        }
        if (next >= 0 && !Character.isWhitespace(next)) {
            throw new IOException("it is a damaged PGM image, with something else where a number should be");
        }
        return (int) value;
    }

    private static GreyImage readOther(InputStream in) throws IOException {
        try (ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            if (!readers.hasNext()) {
                throw new IOException("it is no PGM, PNG, JPEG or BMP image");
            }
            ImageReader reader = readers.next();
            reader.setInput(stream);
            GreyImage image = blank(reader.getWidth(0), reader.getHeight(0));
            BufferedImage read = reader.read(0);
            reader.dispose();
            // For grey images Java's RGB applies a gamma, so their samples are taken as they are.
            boolean isGrey = read.getColorModel().getNumColorComponents() == 1
                    && !(read.getColorModel() instanceof IndexColorModel);
            double white = read.getRaster().getTransferType() >= DataBuffer.TYPE_FLOAT
                    ? 1
                    : Math.pow(2, read.getColorModel().getComponentSize(0)) - 1;
            for (int i = 0; i < image.levels.length; i++) {
                int x = i % image.width;
                int y = i / image.width;
                int argb = isGrey && !read.getColorModel().hasAlpha() ? -1 : read.getRGB(x, y);
                image.levels[i] = (byte)
                        (isGrey
                                ? (int) Math.clamp(sample(read.getRaster(), x, y) * 255 / white, 0, 255)
                                : ((argb >> 16 & 0xFF) + (argb >> 8 & 0xFF) + (argb & 0xFF)) / 3);
                image.clear.set(i, argb >>> 24 < 128);
            }
            return image;
        }
    }

    private static double sample(Raster raster, int x, int y) {
        return raster.getTransferType() >= DataBuffer.TYPE_FLOAT
                ? raster.getSampleDouble(x, y, 0)
                : Integer.toUnsignedLong(raster.getSample(x, y, 0));
    }

    private static GreyImage blank(int width, int height) throws IOException {
        if (width < 1 || height < 1 || (long) width * height > MAX_PIXELS) {
            throw new IOException("it has " + width + " × " + height + " pixels, where the limit is 64 million");
        }
        return new GreyImage(width, height, new byte[width * height], new BitSet());
    }
}
