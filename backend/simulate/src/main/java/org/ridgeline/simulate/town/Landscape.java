package org.ridgeline.simulate.town;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.terrain.GridTerrain;

/** The ground, in metres from the market square: a knoll under the old centre, hills to the north, a river to the south. */
final class Landscape {
    static final Envelope AREA = new Envelope(-320, 320, -272, 256);
    static final double HILL_X = -225;
    static final double HILL_Y = 175;

    private static final double CELL = 4;
    private static final double VALLEY_FLOOR = 412;
    private static final double WATER_LEVEL = VALLEY_FLOOR - 2.5;
    private static final double HALF_RIVER = 8;
    private static final double BANK = 9;
    private static final double FLOOD_PLAIN = 150;

    private final double phase;

    Landscape(double phase) {
        this.phase = phase;
    }

    /** The terrain with the market square at a given place. */
    GridTerrain terrain(double originX, double originY) {
        int columns = (int) (AREA.getWidth() / CELL) + 1;
        int rows = (int) (AREA.getHeight() / CELL) + 1;
        float[] heights = new float[columns * rows];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                heights[row * columns + column] =
                        (float) height(AREA.getMinX() + column * CELL, AREA.getMinY() + row * CELL);
            }
        }
        return new GridTerrain(originX + AREA.getMinX(), originY + AREA.getMinY(), CELL, columns, rows, heights);
    }

    Polygon river() {
        Coordinate[] line = new Coordinate[(int) (AREA.getWidth() / 16) + 1];
        for (int i = 0; i < line.length; i++) {
            double x = AREA.getMinX() + 16 * i;
            line[i] = new Coordinate(x, riverY(x));
        }
        return (Polygon) Rings.FACTORY.createLineString(line).buffer(HALF_RIVER, 2);
    }

    static double riverY(double x) {
        return -226 + 20 * Math.cos((x + 170) / 105);
    }

    private double height(double x, double y) {
        double hills = hill(x, y, 15, 115)
                + hill(x - HILL_X, y - HILL_Y, 36, 120)
                + hill(x - 290, y - 250, 20, 130)
                + 1.1 * Math.sin(x / 47 + phase) * Math.sin(y / 39 + 2 * phase)
                + 1.5;
        double fromWater = Math.abs(y - riverY(x)) - HALF_RIVER;
        return WATER_LEVEL
                + (VALLEY_FLOOR - WATER_LEVEL) * ease(fromWater / BANK)
                + hills * ease(fromWater / FLOOD_PLAIN);
    }

    private static double hill(double x, double y, double height, double spread) {
        return height * Math.exp(-(x * x + y * y) / (2 * spread * spread));
    }

    private static double ease(double share) {
        double t = Math.max(0, Math.min(1, share));
        return t * t * (3 - 2 * t);
    }
}
