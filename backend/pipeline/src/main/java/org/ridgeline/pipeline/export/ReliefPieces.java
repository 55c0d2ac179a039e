package org.ridgeline.pipeline.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.geometry.Triangulator;
import org.ridgeline.model.terrain.Terrain;

/** Cuts a terrain into triangles, a square piece at a time. A large one is thinned, so that other programs can open it. */
final class ReliefPieces {
    private static final int MOST_CELLS = 100_000;
    private static final int PIECE = 64;

    private ReliefPieces() {}

    static void write(Terrain terrain, @Nullable ExportArea area, ModelWriter writer) {
        Bounds grid = terrain.bounds();
        Envelope box = area == null ? grid.envelope() : grid.envelope().intersection(area.envelope());
        if (box.isNull()) {
            return;
        }
        double step =
                terrain.cellSize() * Math.max(1, Math.ceil(Math.sqrt(box.getArea() / MOST_CELLS) / terrain.cellSize()));
        double west = grid.minX() + step * Math.floor((box.getMinX() - grid.minX()) / step);
        double south = grid.minY() + step * Math.floor((box.getMinY() - grid.minY()) / step);
        Terrain thinned = terrain.overview(step);
        int count = 0;
        for (int row = 0; south + row * step < box.getMaxY(); row += PIECE) {
            for (int column = 0; west + column * step < box.getMaxX(); column += PIECE) {
                List<Surface> triangles = new ArrayList<>();
                for (int cell = 0; cell < PIECE * PIECE; cell++) {
                    int across = column + cell % PIECE;
                    int up = row + cell / PIECE;
                    Envelope square = box.intersection(new Envelope(
                            west + across * step,
                            west + (across + 1) * step,
                            south + up * step,
                            south + (up + 1) * step));
                    if (square.getArea() > 0) {
                        Geometry plan = Rings.FACTORY.toGeometry(square);
                        add(area == null ? plan : area.clip(plan), thinned, triangles);
                    }
                }
                if (!triangles.isEmpty()) {
                    writer.writeRelief("terrain-" + ++count, triangles);
                }
            }
        }
    }

    private static void add(Geometry plan, Terrain terrain, List<Surface> triangles) {
        for (int part = 0; part < plan.getNumGeometries(); part++) {
            if (plan.getGeometryN(part) instanceof Polygon polygon && !polygon.isEmpty()) {
                double[] corners = Triangulator.triangles(Rings.of(polygon, 0));
                for (int i = 0; i < corners.length; i += 3) {
                    corners[i + 2] = terrain.heightAt(corners[i], corners[i + 1]);
                }
                Arrays.setAll(corners, i -> Math.round(1000 * corners[i]) / 1000.0);
                for (int i = 0; i < corners.length; i += 9) {
                    Surface triangle = new Surface(SurfaceType.OTHER, List.of(Arrays.copyOfRange(corners, i, i + 9)));
                    if (triangle.normal()[2] > 0) {
                        triangles.add(triangle);
                    }
                }
            }
        }
    }
}
