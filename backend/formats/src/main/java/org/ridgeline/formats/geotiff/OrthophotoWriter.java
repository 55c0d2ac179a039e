package org.ridgeline.formats.geotiff;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.files.WholeFile;

/** Writes a north-up colour picture as a TIFF with its world file. */
public final class OrthophotoWriter {
    private OrthophotoWriter() {}

    /** The {@code file} ends in ".tif". */
    public static void write(Pixels picture, Envelope area, Path file) {
        BufferedImage image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_3BYTE_BGR);
        System.arraycopy(
                picture.bgr(),
                0,
                ((DataBufferByte) image.getRaster().getDataBuffer()).getData(),
                0,
                picture.bgr().length);
        WholeFile.write(file, stream -> {
            ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
            try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(stream)) {
                ImageWriteParam settings = writer.getDefaultWriteParam();
                settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
                settings.setCompressionType("ZLib");
                settings.setCompressionQuality(0.2f);
                writer.setOutput(out);
                writer.write(null, new IIOImage(image, null, null), settings);
            } finally {
                writer.dispose();
            }
        });
        double across = area.getWidth() / picture.width();
        double down = area.getHeight() / picture.height();
        String world = String.format(
                Locale.ROOT,
                "%.9f\n0\n0\n%.9f\n%.4f\n%.4f\n",
                across,
                -down,
                area.getMinX() + across / 2,
                area.getMaxY() - down / 2);
        WholeFile.write(
                file.resolveSibling(file.getFileName().toString().replaceFirst("\\.tif$", ".tfw")),
                out -> out.write(world.getBytes(StandardCharsets.US_ASCII)));
    }
}
