package org.ridgeline.e2e;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import javax.imageio.ImageIO;

/** A surface raster and an orthophoto of 60 by 60 m, with a red house on a green lawn. They name no system. */
final class RasterStreet {
    static final Predicate<Color> LAWN = c -> c.getGreen() > c.getRed() + 40 && c.getGreen() > c.getBlue() + 40;

    private static final int SIDE = 120;

    private RasterStreet() {}

    static Path[] write(Path folder) throws IOException {
        StringBuilder grid =
                new StringBuilder("ncols 120\nnrows 120\nxllcorner 500000\nyllcorner 5700000\ncellsize 0.5\n");
        BufferedImage photo = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
        for (int row = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++) {
                boolean house = Math.abs(column - 60) < 30 && Math.abs(row - 60) < 14;
                grid.append(house ? 63 - 0.3 * Math.abs(row - 60) : 50).append(column == SIDE - 1 ? '\n' : ' ');
                photo.setRGB(column, row, house ? 0xC0502C : 0x4C9A3C);
            }
        }
        ImageIO.write(photo, "tiff", folder.resolve("photo.tif").toFile());
        return new Path[] {
            Files.writeString(folder.resolve("dsm.asc"), grid),
            folder.resolve("photo.tif"),
            Files.writeString(folder.resolve("photo.tfw"), "0.5\n0\n0\n-0.5\n500000.25\n5700059.75\n")
        };
    }
}
