package org.ridgeline.formats.image;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a drawing in a few flat colours as a small PNG. Its palette holds them, and the blends along their edges. */
public final class PalettePng {
    private static final int MOST_COLOURS = 256;

    private PalettePng() {}

    /** From RGB pixels, row by row. If there are more colours than a palette holds, the rarest give way to their nearest. */
    public static byte[] of(int[] pixels, int width) {
        Map<Integer, int[]> counts = new HashMap<>();
        forEachRun(pixels, (start, end) -> counts.computeIfAbsent(pixels[start], rgb -> new int[1])[0] += end - start);
        List<Integer> colours = counts.keySet().stream()
                .sorted(Comparator.comparing((Integer rgb) -> -Objects.requireNonNull(counts.get(rgb))[0])
                        .thenComparing(rgb -> rgb))
                .toList();
        int[] palette = new int[MOST_COLOURS];
        int size = 0;
        Map<Integer, Byte> numbers = new HashMap<>();
        for (int rgb : colours) {
            int nearest = nearest(palette, size, rgb);
            if (size == 0
                    || (size < MOST_COLOURS && distance(palette[nearest], rgb) > alike(counts.get(rgb), pixels))) {
                nearest = size;
                palette[size++] = rgb;
            }
            numbers.put(rgb, (byte) nearest);
        }
        BufferedImage image = new BufferedImage(
                width,
                pixels.length / width,
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, Math.max(size, 17), palette, 0, false, -1, DataBuffer.TYPE_BYTE));
        byte[] indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        forEachRun(
                pixels,
                (start, end) -> Arrays.fill(indices, start, end, Objects.requireNonNull(numbers.get(pixels[start]))));
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }

    /** The distance at which a colour may stand for another: none for one that fills areas, and some for a rare blend. */
    private static int alike(int @Nullable [] count, int[] pixels) {
        return Objects.requireNonNull(count)[0] > pixels.length / 1000 ? 0 : 30;
    }

    private interface Run {
        void accept(int start, int end);
    }

    private static void forEachRun(int[] pixels, Run run) {
        int start = 0;
        for (int end = 1; end <= pixels.length; end++) {
            if (end == pixels.length || pixels[end] != pixels[start]) {
                run.accept(start, end);
                start = end;
            }
        }
    }

    private static int nearest(int[] palette, int size, int rgb) {
        int best = 0;
        for (int i = 1; i < size; i++) {
            best = distance(palette[i], rgb) < distance(palette[best], rgb) ? i : best;
        }
        return best;
    }

    private static int distance(int a, int b) {
        return Math.abs((a >> 16 & 255) - (b >> 16 & 255))
                + Math.abs((a >> 8 & 255) - (b >> 8 & 255))
                + Math.abs((a & 255) - (b & 255));
    }
}
