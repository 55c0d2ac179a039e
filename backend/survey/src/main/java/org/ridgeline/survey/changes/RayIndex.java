package org.ridgeline.survey.changes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;

/** All rays of a survey or of a window, sorted into bundles by place and direction. Safe for concurrent reading. */
final class RayIndex {
    /** Rays of one bundle lean alike within this many metres for each metre of height. */
    private static final double LEAN_STEP = 0.06;

    /** In metres: points are weighed in squares of this side. */
    private static final int TILE = 16;

    private record Key(Block block, long leanX, long leanY) {}

    private final List<Bundle> bundles = new ArrayList<>();

    RayIndex(PointCloud points, float[] toSensor, double scale, Workers workers) {
        Map<Key, IntStream.Builder> groups = new LinkedHashMap<>();
        for (int i = 0; i < points.size(); i++) {
            if (!PointClass.isNoise(points.pointClass(i))) {
                Key key = new Key(
                        Block.at(points.x(i), points.y(i)),
                        Math.round(Bundle.lean(toSensor, i, 0) / LEAN_STEP),
                        Math.round(Bundle.lean(toSensor, i, 1) / LEAN_STEP));
                groups.computeIfAbsent(key, unused -> IntStream.builder()).add(i);
            }
        }
        workers.map(
                groups.values(),
                members -> new Bundle(points, toSensor, members.build().toArray(), scale),
                bundles::add);
    }

    /** Some points that lie together, and the box around them. */
    record Tile(int[] members, Bounds bounds) {}

    static List<Tile> tiles(PointCloud points) {
        Map<Long, IntStream.Builder> groups = new TreeMap<>();
        long lastKey = Long.MIN_VALUE;
        IntStream.Builder last = IntStream.builder();
        for (int i = 0; i < points.size(); i++) {
            long key = (long) Math.floor(points.y(i) / TILE) * 1_000_000_007L + (long) Math.floor(points.x(i) / TILE);
            last = key == lastKey ? last : groups.computeIfAbsent(key, unused -> IntStream.builder());
            lastKey = key;
            last.add(i);
        }
        return groups.values().stream()
                .map(group -> {
                    int[] members = group.build().toArray();
                    PointCloud own = new PointCloud(members.length);
                    Arrays.stream(members).forEach(i -> own.add(points, i));
                    return new Tile(members, own.bounds());
                })
                .toList();
    }

    /** Adds what the rays say about the other survey's points to their {@code evidence}, which has two floats for each. */
    void weigh(Shapes shapes, List<Tile> tiles, float[] evidence, Workers workers) {
        workers.map(
                tiles,
                tile -> {
                    Bundle[] near = bundles.stream()
                            .filter(bundle -> bundle.passes(tile.bounds()))
                            .toArray(Bundle[]::new);
                    NearRays rays = new NearRays();
                    for (int k = 0; k < tile.members().length && near.length > 0; k++) {
                        int point = tile.members()[k];
                        if (shapes.kind(point) != Shapes.Kind.NOISE) {
                            double x = shapes.points.x(point);
                            double y = shapes.points.y(point);
                            double z = shapes.points.z(point);
                            boolean blurred = shapes.kind(point) == Shapes.Kind.VEGETATION;
                            rays.begin(shapes, point);
                            for (Bundle bundle : near) {
                                bundle.gather(x, y, z, blurred, rays);
                            }
                            rays.addTo(evidence, point);
                        }
                    }
                    return tile;
                },
                done -> {});
    }
}
