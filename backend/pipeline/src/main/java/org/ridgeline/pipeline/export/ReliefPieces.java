package org.ridgeline.pipeline.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.geometry.Triangulator;
import org.ridgeline.model.terrain.Terrain;

/** Cuts a terrain into triangles, a square piece at a time. A large one is thinned, so that other programs can open it. */
final class ReliefPieces {
    private static final int MOST_CELLS = 100_000;
    private static final int PIECE = 64;

    /** In metres. */
    private static final double UNDER_COVER = 0.4;

    private ReliefPieces() {}

    /** It sinks under the {@code cover}, so that it shows through neither water nor roads. */
    static void write(Terrain terrain, GroundCover cover, @Nullable ExportArea area, ModelWriter writer) {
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
                DoubleBinaryOperator heights = sunk(
                        thinned,
                        cover.areas()
                                .in(new Envelope(
                                        west + column * step,
                                        west + (column + PIECE) * step,
                                        south + row * step,
                                        south + (row + PIECE) * step)));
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
                        add(area == null ? plan : area.clip(plan), heights, triangles);
                    }
                }
                if (!triangles.isEmpty()) {
                    writer.writeRelief("terrain-" + ++count, triangles);
                }
            }
        }
    }

    private static DoubleBinaryOperator sunk(Terrain terrain, List<CoverArea> areas) {
        STRtree index = new STRtree();
        for (CoverArea area : areas) {
            Predicate<Coordinate> inside = Overlay.holder(area.outline());
            index.insert(area.box(), new Covered(area, inside));
        }
        return (x, y) -> {
            double height = terrain.heightAt(x, y);
            for (Object found : index.query(new Envelope(x, x, y, y))) {
                if (found instanceof Covered covered && covered.inside.test(new Coordinate(x, y))) {
                    return (covered.area.isLevel() ? covered.area.level() : height) - UNDER_COVER;
                }
            }
            return height;
        };
    }

    private record Covered(CoverArea area, Predicate<Coordinate> inside) {}

    private static void add(Geometry plan, DoubleBinaryOperator heights, List<Surface> triangles) {
        for (int part = 0; part < plan.getNumGeometries(); part++) {
            if (plan.getGeometryN(part) instanceof Polygon polygon && !polygon.isEmpty()) {
                double[] corners = Triangulator.triangles(Rings.of(polygon, 0));
                for (int i = 0; i < corners.length; i += 3) {
                    corners[i + 2] = heights.applyAsDouble(corners[i], corners[i + 1]);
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
