package org.ridgeline.survey.classes;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.PointSink;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.survey.terrain.BareEarth;
import org.ridgeline.survey.terrain.Ground;

/** A quarter of a block with its halo, parted into the ground and what is raised above it. A dense one fits in memory. */
final class Patch {
    private static final int SIZE = Block.SIZE / 2;
    /** In metres: wider than a face must be to count in full. */
    private static final double HALO = 8;
    /** A point that is so many metres under the terrain is noise. */
    private static final double DEEPEST = 1.5;

    /** The part of the survey that is looked at. */
    interface Places {
        boolean hold(double x, double y);
    }

    final Envelope core;
    final Envelope area;
    final PointCloud raised = new PointCloud(1024);

    private final PointCloud ground = new PointCloud(1024);
    private final Terrain terrain;
    private final PointStore store;
    private final Places places;
    /** Null if the survey has its own ground class all over the block. */
    private final @Nullable BareEarth earth;

    private Patch(PointStore store, Envelope core, Places places, @Nullable BareEarth earth, Terrain terrain) {
        this.store = store;
        this.places = places;
        this.core = core;
        this.earth = earth;
        this.terrain = terrain;
        area = new Envelope(core);
        area.expandBy(HALO);
        forEach((x, y, z, pointClass, number, count) -> {
            int plain = plainClass(x, y, z, pointClass, number >= count);
            if (plain == PointClass.GROUND) {
                ground.add(x, y, z, pointClass, number, count);
            } else if (plain == PointClass.OTHER) {
                raised.add(x, y, z, pointClass, number, count);
            }
        });
    }

    /** They are read one by one. */
    static Iterable<Patch> of(PointStore store, Block block) {
        return of(store, block, (x, y) -> true, () -> Ground.near(store, block.envelope(HALO)));
    }

    /** The same for some places, whose terrain is known. */
    static Iterable<Patch> of(PointStore store, Block block, Places places, Terrain terrain) {
        return of(store, block, places, () -> terrain);
    }

    private static Iterable<Patch> of(PointStore store, Block block, Places places, Supplier<Terrain> ofGroundClass) {
        BareEarth earth = store.hasClass(PointClass.GROUND) && !store.lacksIn(PointClass.GROUND, block.envelope(0))
                ? null
                : BareEarth.of(store, block.envelope(0));
        Terrain terrain = earth == null ? ofGroundClass.get() : earth.terrain();
        return () -> cores(block).stream()
                .map(core -> new Patch(store, core, places, earth, terrain))
                .iterator();
    }

    /** Passes on the points with their halo, always in the same order. */
    void forEach(PointSink sink) {
        store.forEachIn(area, (x, y, z, pointClass, number, count) -> {
            if (places.hold(x, y)) {
                sink.accept(x, y, z, pointClass, number, count);
            }
        });
    }

    static List<Envelope> cores(Block block) {
        double west = block.envelope(0).getMinX();
        double south = block.envelope(0).getMinY();
        return Stream.of(south, south + SIZE)
                .flatMap(y -> Stream.of(west, west + SIZE).map(x -> new Envelope(x, x + SIZE, y, y + SIZE)))
                .toList();
    }

    /** Ground, noise, or else other: what can be said of a point without looking at its neighbours. */
    int plainClass(double x, double y, double z, int given, boolean last) {
        if (PointClass.isNoise(given)) {
            return PointClass.LOW_NOISE;
        }
        boolean bare = given == PointClass.GROUND
                || (earth != null && last && given != PointClass.BUILDING && earth.isGround(x, y, z));
        if (bare || given == PointClass.WATER) {
            return PointClass.GROUND;
        }
        return z < terrain.heightAt(x, y) - DEEPEST ? PointClass.LOW_NOISE : PointClass.OTHER;
    }

    /** Null if nothing is raised. */
    @Nullable
    Features features() {
        return raised.size() == 0 ? null : new Features(raised, ground, area, terrain);
    }
}
