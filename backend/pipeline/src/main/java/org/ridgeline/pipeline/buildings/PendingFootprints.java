package org.ridgeline.pipeline.buildings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.formats.city.FaceBuilder;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;
import org.ridgeline.reconstruct.Reconstructor;
import org.ridgeline.survey.terrain.Ground;

/**
 * The footprints that wait to be reconstructed. Any of them can be made ahead of their turn; the queue then stands still.
 * It makes them again in its own order, so that a city's buildings never depend on who looked at what.
 */
public final class PendingFootprints implements AutoCloseable {
    private static final double ROOF_QUANTILE = 0.7;
    private static final double LOWEST_BUILDING = 1;

    private record Waiting(Block block, Footprint footprint) {}

    private final Map<Block, List<Footprint>> footprints;
    private final PointStore points;
    private final Ground ground;
    private final BuildOptions options;
    private final Map<String, Waiting> byId = new HashMap<>();

    /** Fair, so that those who ask are served in turn and the queue comes after them. */
    private final ReentrantLock hurrying = new ReentrantLock(true);

    private boolean closed;
    private Predicate<Building> leftOut = building -> false;

    PendingFootprints(Map<Block, List<Footprint>> footprints, PointStore points, Ground ground, BuildOptions options) {
        this.footprints = footprints;
        this.points = points;
        this.ground = ground;
        this.options = options;
    }

    public int size() {
        return footprints.values().stream().mapToInt(List::size).sum();
    }

    /** Hands over a rough block for each usable footprint, which takes far less time than its roof. */
    public void blocks(Consumer<Building> sink) {
        try (Workers workers = new Workers(options.threads())) {
            workers.map(
                    footprints.values(),
                    members -> members.stream()
                            .flatMap(footprint -> block(footprint).stream())
                            .toList(),
                    made -> made.stream().filter(leftOut.negate()).forEach(sink));
        }
    }

    /**
     * Reconstructs some buildings now, on all threads, and hands them over before the queue goes on. Any thread may call
     * this; {@code ids} is asked when its turn has come.
     */
    public void hurry(Supplier<List<String>> ids, Consumer<List<Building>> sink) {
        hurrying.lock();
        try {
            List<String> wanted = closed ? List.of() : ids.get();
            if (!wanted.isEmpty()) {
                sink.accept(reconstruct(wanted));
            }
        } finally {
            hurrying.unlock();
        }
    }

    /** Names the buildings that get no block. */
    public void leaveOut(Predicate<Building> which) {
        leftOut = which;
    }

    /** Holds a task of the queue back while buildings are hurried. */
    @SuppressWarnings("LockNotBeforeTry") // passing through the lock is all that happens
    void giveWay() {
        if (hurrying.isLocked()) {
            hurrying.lock();
            hurrying.unlock();
        }
    }

    /** Waits for those who are still using the points. */
    @Override
    public void close() {
        hurrying.lock();
        try {
            closed = true;
        } finally {
            hurrying.unlock();
        }
    }

    private List<Building> reconstruct(List<String> ids) {
        if (byId.isEmpty()) {
            footprints.forEach((block, members) ->
                    members.forEach(footprint -> byId.put(footprint.id(), new Waiting(block, footprint))));
        }
        // The largest first, so that no thread is left alone with one at the end.
        List<Waiting> wanted = ids.stream()
                .flatMap(id -> Stream.ofNullable(byId.get(id)))
                .sorted(Comparator.comparingDouble(
                        waiting -> -waiting.footprint.outline().getArea()))
                .toList();
        Reconstructor reconstructor = new Reconstructor(options.method());
        List<Building> buildings = new ArrayList<>();
        try (Workers workers = new Workers(options.threads())) {
            Map<Block, Supplier<BlockSites>> sites = new HashMap<>();
            for (Waiting waiting : wanted) {
                Supplier<BlockSites> own = sites.computeIfAbsent(
                        waiting.block, block -> workers.start(() -> new BlockSites(block, points, ground)));
                workers.submit(
                        () -> reconstructor.reconstruct(
                                waiting.footprint, own.get().siteOf(waiting.footprint)),
                        buildings::add,
                        wanted.size());
            }
            workers.finish();
        }
        return buildings;
    }

    private Optional<Building> block(Footprint footprint) {
        List<BuildingPart> parts = new ArrayList<>();
        for (int i = 0; i < footprint.outline().getNumGeometries(); i++) {
            if (footprint.outline().getGeometryN(i) instanceof Polygon polygon && polygon.getArea() > 0) {
                parts.add(part(polygon));
            }
        }
        Assessment waits = new Assessment(
                "block", RoofType.UNKNOWN, null, 0, Quality.FALLBACK, Message.of("pipeline.roofStillReconstructed"));
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(new Building(footprint.id(), footprint.attributes(), parts, waits));
    }

    private BuildingPart part(Polygon outline) {
        double base = Arrays.stream(outline.getCoordinates())
                .mapToDouble(corner -> ground.terrain().heightAt(corner.x, corner.y))
                .min()
                .orElseThrow();
        List<double[]> floor = Rings.of(outline, Math.floor(1000 * base) / 1000);
        double[] ring = floor.get(0);
        DoubleStream.Builder heights = DoubleStream.builder();
        int[] seen = {0};
        points.forEachIn(outline.getEnvelopeInternal(), (x, y, z, pointClass, number, count) -> {
            if (seen[0]++ % 4 == 0 && z > base + LOWEST_BUILDING && Rings.contains(ring, x, y)) {
                heights.add(z);
            }
        });
        double[] sorted = heights.build().sorted().toArray();
        Map<Lod, Shape> shapes =
                new TreeMap<>(Map.of(Lod.LOD0, new Shape(false, List.of(new Surface(SurfaceType.GROUND, floor)))));
        if (sorted.length > 0) {
            shapes.put(
                    Lod.LOD1_2, prism(floor, Math.rint(1000 * sorted[(int) (ROOF_QUANTILE * sorted.length)]) / 1000));
        }
        return new BuildingPart(shapes, null);
    }

    /** Not validated: it is only ever looked at. */
    private static Shape prism(List<double[]> floor, double top) {
        List<Surface> surfaces = new ArrayList<>();
        List<double[]> roof = new ArrayList<>();
        for (double[] ring : floor) {
            double[] lifted = ring.clone();
            for (int i = 0; i < ring.length; i += 3) {
                int j = (i + 3) % ring.length;
                lifted[i + 2] = top;
                surfaces.add(new Surface(SurfaceType.WALL, List.of(new double[] {
                    ring[i],
                    ring[i + 1],
                    ring[2],
                    ring[j],
                    ring[j + 1],
                    ring[2],
                    ring[j],
                    ring[j + 1],
                    top,
                    ring[i],
                    ring[i + 1],
                    top
                })));
            }
            roof.add(lifted);
        }
        surfaces.add(new Surface(SurfaceType.ROOF, roof));
        surfaces.add(FaceBuilder.turned(new Surface(SurfaceType.GROUND, floor)));
        return new Shape(true, surfaces);
    }
}
