package org.ridgeline.survey.cover;

import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointSink;
import org.ridgeline.model.raster.Mask;
import org.ridgeline.model.raster.Raster;

/** What the laser met in each square metre of an area. */
final class Echoes implements PointSink {
    static final int ANY = 1;
    static final int GROUND = 2;
    static final int BUILDING = 4;
    static final int WATER = 8;
    static final int DECK = 16;

    /** The share by which green must exceed the mean of red and blue (Woebbecke's excess green) on a lawn. */
    private static final double GREENNESS = 0.07;

    /** The lowest echo from water or a deck. A railing or a boat is higher. */
    final Raster lowest;

    private final byte[] met;

    /** Ground points that are green, less those of another colour. */
    private final int[] green;

    Echoes(Envelope area) {
        lowest = new Raster(area, 1);
        met = new byte[lowest.values.length];
        green = new int[met.length];
    }

    @Override
    public void accept(double x, double y, double z, int pointClass, int returnNumber, int returnCount) {
        accept(x, y, z, pointClass, returnNumber, returnCount, 0);
    }

    @Override
    public void accept(double x, double y, double z, int pointClass, int returnNumber, int returnCount, int colour) {
        int cell = lowest.indexOf(x, y);
        if (cell < 0 || PointClass.isNoise(pointClass)) {
            return;
        }
        int kind = switch (pointClass) {
            case PointClass.GROUND, PointClass.ROAD -> GROUND;
            case PointClass.BUILDING -> BUILDING;
            case PointClass.WATER -> WATER;
            default -> PointClass.isDeck(pointClass) ? DECK : 0;
        };
        if (kind == WATER || kind == DECK) {
            lowest.keepLower(x, y, z);
        } else if (kind == GROUND && colour != 0) {
            green[cell] += isGreen(colour) ? 1 : -1;
        }
        met[cell] |= (byte) (ANY | kind);
    }

    /** The cells that met any of some kinds. */
    Mask of(int kinds) {
        return Mask.of(lowest, cell -> (met[cell] & kinds) != 0);
    }

    Mask green() {
        return Mask.of(lowest, cell -> green[cell] > 0);
    }

    private static boolean isGreen(int colour) {
        if ((colour & (LUSH | BARREN)) != 0) {
            return (colour & LUSH) != 0;
        }
        double red = (colour >> 11) / 31.0;
        double green = (colour >> 5 & 63) / 63.0;
        double blue = (colour & 31) / 31.0;
        return green > red && 2 * green - red - blue > GREENNESS * (red + green + blue);
    }
}
