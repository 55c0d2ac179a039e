package org.ridgeline.tiles.globe;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.Objects;

/** Sea level according to EGM96, which is within about a metre of most national height systems. */
final class Geoid {
    private static final int NODES_PER_DEGREE = 4;
    private static final int COLUMNS = 360 * NODES_PER_DEGREE;
    private static final int LAST_ROW = 180 * NODES_PER_DEGREE;

    /** Centimetres, row by row from the north pole, each row eastwards from Greenwich. The build extracts it. */
    private static final ShortBuffer GRID = load();

    private Geoid() {}

    /** The height of sea level above the WGS 84 ellipsoid, in metres. */
    static double heightAt(double longitude, double latitude) {
        double u = longitude * NODES_PER_DEGREE;
        double v = Math.max(0, Math.min(LAST_ROW, (90 - latitude) * NODES_PER_DEGREE));
        int row = Math.min(LAST_ROW - 1, (int) v);
        double north = along(row, u);
        return (north + (along(row + 1, u) - north) * (v - row)) / 100;
    }

    private static double along(int row, double u) {
        int column = (int) Math.floor(u);
        double west = GRID.get(row * COLUMNS + Math.floorMod(column, COLUMNS));
        double east = GRID.get(row * COLUMNS + Math.floorMod(column + 1, COLUMNS));
        return west + (east - west) * (u - column);
    }

    private static ShortBuffer load() {
        try (InputStream grid = Geoid.class.getResourceAsStream("egm96.grid")) {
            Objects.requireNonNull(grid, "The geoid is missing: build the tiles module with Maven");
            return ByteBuffer.wrap(grid.readAllBytes()).asShortBuffer();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
