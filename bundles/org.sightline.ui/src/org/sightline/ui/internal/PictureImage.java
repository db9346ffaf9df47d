package org.sightline.ui.internal;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.sightline.report.internal.picture.Picture;

/** The latest picture for a control, drawn off the UI thread at the screen's resolution. */
public final class PictureImage {
    private final Control owner;
    private final Runnable arrived;
    private final Latest painter;
    private Optional<Image> image = Optional.empty();

    public PictureImage(Control owner, Runnable arrived) {
        this.owner = owner;
        this.arrived = arrived;
        painter = new Latest(owner, "Drawing");
        owner.addListener(SWT.Dispose, _ -> image.ifPresent(Image::dispose));
    }

    public Optional<Image> current() {
        return image;
    }

    /** The supplier is called off the UI thread. */
    public void show(Supplier<Picture> picture) {
        int zoom = owner.getMonitor().getZoom();
        painter.submit(() -> pixels(picture.get().raster(zoom / 100.0)), pixels -> {
            image.ifPresent(Image::dispose);
            ImageDataProvider provider = wanted -> wanted == zoom
                    ? pixels
                    : pixels.scaledTo(pixels.width * wanted / zoom, pixels.height * wanted / zoom);
            image = Optional.of(new Image(owner.getDisplay(), provider));
            arrived.run();
        });
    }

    private static ImageData pixels(BufferedImage raster) {
        int[] colours = ((DataBufferInt) raster.getRaster().getDataBuffer()).getData();
        ByteBuffer bytes = ByteBuffer.allocate(colours.length * Integer.BYTES);
        bytes.asIntBuffer().put(colours);
        return new ImageData(
                raster.getWidth(), raster.getHeight(), 32, new PaletteData(0xFF0000, 0xFF00, 0xFF), 4, bytes.array());
    }
}
