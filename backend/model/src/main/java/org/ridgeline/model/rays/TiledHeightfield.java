package org.ridgeline.model.rays;

import static org.ridgeline.model.raster.TileKey.SIDE;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.raster.Lattice;
import org.ridgeline.model.raster.TileKey;
import org.ridgeline.model.raster.Window;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.terrain.TiledTerrain;

/** A terrain of any size. A ray goes from tile to tile, and loads only those that it does not pass above. */
final class TiledHeightfield implements Heightfield {
    /** In cells: how far around its tile a piece reaches, so that all else lies at least this far from a place in it. */
    private static final int MARGIN = 64;

    /** In tiles: beyond this, a horizon is bounded by the highest of all. */
    private static final int NEAR = 8;

    private final TiledTerrain terrain;
    private final Lattice lattice;
    private final Window tiles;
    private final Map<Long, Piece> pieces = new ConcurrentHashMap<>();
    private final Map<TileKey, Double> tops = new ConcurrentHashMap<>();

    TiledHeightfield(TiledTerrain terrain) {
        this.terrain = terrain;
        lattice = terrain.raster().lattice(0);
        tiles = terrain.extent().coarser(SIDE);
    }

    @Override
    public Terrain terrain() {
        return terrain;
    }

    @Override
    public double clearSlope(double x, double y, double z) {
        Bounds box = terrain.bounds();
        if (z > box.maxZ()) {
            return 0;
        }
        double gap = box.envelope().distance(new Envelope(x, x, y, y));
        if (gap > 0) {
            return (box.maxZ() - z) / gap;
        }
        TileKey key = TileKey.of(lattice.column(x), lattice.row(y));
        Piece piece = piece(key.column(), key.row());
        double bound = piece.field().clearSlope(x, y, z);
        double[] rings = piece.rings();
        for (int ring = 0; ring < rings.length; ring++) {
            bound = Math.max(bound, (rings[ring] - z) / (lattice.cellSize() * Math.max(MARGIN - 1, ring * SIDE - 1)));
        }
        return bound;
    }

    @Override
    public double hit(Ray ray) {
        // In tiles, from the first node of the tile (0, 0).
        double side = SIDE * lattice.cellSize();
        double u = (ray.x - lattice.centreX(0)) / side;
        double v = (ray.y - lattice.centreY(0)) / side;
        double perU = Ray.inverse(ray.dx) * side;
        double perV = Ray.inverse(ray.dy) * side;
        double t = Math.max(
                ray.near,
                Math.max(
                        ((perU < 0 ? tiles.right() : tiles.left()) - u) * perU,
                        ((perV < 0 ? tiles.top() : tiles.bottom()) - v) * perV));
        double end = Math.min(
                ray.far,
                Math.min(
                        ((perU < 0 ? tiles.left() : tiles.right()) - u) * perU,
                        ((perV < 0 ? tiles.bottom() : tiles.top()) - v) * perV));
        end = ray.dz > 0 ? Math.min(end, (terrain.bounds().maxZ() - ray.z) / ray.dz) : end;
        int column = Math.max(tiles.left(), Math.min(tiles.right() - 1, (int) Math.floor(u + t * ray.dx / side)));
        int row = Math.max(tiles.bottom(), Math.min(tiles.top() - 1, (int) Math.floor(v + t * ray.dy / side)));
        while (t < end && tiles.contains(column, row)) {
            double leaveU = ((perU < 0 ? column : column + 1) - u) * perU;
            double leaveV = ((perV < 0 ? row : row + 1) - v) * perV;
            double leave = Math.max(t, Math.min(end, Math.min(leaveU, leaveV)));
            Piece piece = piece(column, row);
            if (ray.z + (ray.dz > 0 ? t : leave) * ray.dz <= piece.top) {
                double hit = piece.field().hit(ray);
                if (hit < Double.POSITIVE_INFINITY) {
                    return hit;
                }
            }
            t = leave;
            if (leaveU < leaveV) {
                column += perU < 0 ? -1 : 1;
            } else {
                row += perV < 0 ? -1 : 1;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private Piece piece(int column, int row) {
        long number = (long) (row - tiles.bottom()) * tiles.columns() + column - tiles.left();
        Piece piece = pieces.get(number);
        return piece != null ? piece : pieces.computeIfAbsent(number, unused -> new Piece(new TileKey(0, column, row)));
    }

    /** The highest of some tiles. */
    private double top(Window some) {
        Window inside = some.intersection(tiles);
        double top = Double.NEGATIVE_INFINITY;
        for (int row = inside.bottom(); row < inside.top(); row++) {
            for (int column = inside.left(); column < inside.right(); column++) {
                top = Math.max(top, tops.computeIfAbsent(new TileKey(0, column, row), terrain::highestIn));
            }
        }
        return top;
    }

    /** The ground from a tile's first node to those of the next tiles. */
    private final class Piece {
        private final TileKey key;
        private final double top;
        private volatile SoftReference<@Nullable Heightfield> kept = new SoftReference<>(null);
        private volatile double @Nullable [] rings;

        Piece(TileKey key) {
            this.key = key;
            top = top(new Window(key.column(), key.row(), 2, 2));
        }

        Heightfield field() {
            Heightfield field = kept.get();
            if (field == null) {
                field = new GridHeightfield(
                        terrain.window(lattice.centres(key.window().grown(MARGIN)), 0));
                kept = new SoftReference<>(field);
            }
            return field;
        }

        /** The highest ground up to one tile away, up to two, and so on, and last of all. */
        double[] rings() {
            double[] found = rings;
            if (found == null) {
                found = new double[NEAR + 1];
                for (int ring = 0; ring < NEAR; ring++) {
                    found[ring] = top(new Window(key.column(), key.row(), 1, 1).grown(ring + 1));
                }
                found[NEAR] = terrain.bounds().maxZ();
                rings = found;
            }
            return found;
        }
    }
}
