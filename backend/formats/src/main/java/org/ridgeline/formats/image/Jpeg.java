package org.ridgeline.formats.image;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.ridgeline.model.camera.Pixels;
import org.w3c.dom.Element;

/** Writes JPEG pictures, finely enough for thin lines. */
public final class Jpeg {
    /** Enough for pictures that are cut from photos. */
    public static final float TEXTURE_QUALITY = 0.88f;

    private static final float QUALITY = 0.92f;

    private Jpeg() {}

    /** From RGB pixels, row by row. */
    public static byte[] of(int[] pixels, int width) {
        Pixels picture = new Pixels(width, pixels.length / width);
        for (int i = 0; i < pixels.length; i++) {
            picture.set(i % width, i / width, pixels[i]);
        }
        return of(picture, QUALITY);
    }

    /** With a quality from 0 to 1, and without metadata. */
    public static byte[] of(Pixels picture, float quality) {
        return write(picture, quality, false);
    }

    /** With colour at full resolution, where JPEG usually halves it: that would run the pieces of an atlas together. */
    public static byte[] atlas(Pixels picture) {
        return write(picture, TEXTURE_QUALITY, true);
    }

    private static IIOMetadata withFullColour(IIOMetadata usual) throws IOException {
        Element tree = (Element) usual.getAsTree(usual.getNativeMetadataFormatName());
        Element brightness =
                (Element) tree.getElementsByTagName("componentSpec").item(0);
        brightness.setAttribute("HsamplingFactor", "1");
        brightness.setAttribute("VsamplingFactor", "1");
        usual.setFromTree(usual.getNativeMetadataFormatName(), tree);
        return usual;
    }

    private static byte[] write(Pixels picture, float quality, boolean fullColour) {
        BufferedImage image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_3BYTE_BGR);
        byte[] channels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        System.arraycopy(picture.bgr(), 0, channels, 0, channels.length);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(quality);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            IIOMetadata layout = fullColour
                    ? withFullColour(writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings))
                    : null;
            writer.write(null, new IIOImage(image, null, layout), settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
