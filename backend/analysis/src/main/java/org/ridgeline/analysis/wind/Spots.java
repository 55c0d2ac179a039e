package org.ridgeline.analysis.wind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Faces;
import org.ridgeline.analysis.scene.Ground;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.analysis.wind.flow.Probe;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.text.Message;

/** The places at which a result is read from the flows, each known to be in the open today, with the variant, or both. */
public final class Spots {
    /** A roof whose normal is at least so upright can be a terrace. */
    private static final double FLAT = 0.98;

    public final Samples all = new Samples();
    private final Tunnel tunnel;
    private final Ray ray = new Ray();

    /** By state; null where a place is not in the open. */
    private final List<List<@Nullable Probe>> probes = List.of(new ArrayList<>(), new ArrayList<>());

    public Spots(Tunnel tunnel) {
        this.tunnel = tunnel;
    }

    /** Keyed by their numbers. One without a z is at people's height above the ground or the roof. */
    public void addPoints(List<Coordinate> places) {
        for (Coordinate place : places) {
            IntToDoubleFunction z = state -> Double.isNaN(place.getZ())
                    ? tunnel.scene(state).surfaceAt(place.x, place.y, ray) + WindOptions.WALKING
                    : place.getZ();
            add(place.x, place.y, z, Scene.NOTHING, all.size());
        }
    }

    /** At people's height above the ground, keyed by the cell. Throws if none of it is in the open. */
    public void addGround(Study study, Grid grid, Geometry area) {
        var inside = Sampler.inside(area);
        Ground ground = tunnel.scene(Tunnel.VARIANT).ground();
        for (int cell = 0; cell < grid.size(); cell++) {
            double x = grid.xOf(cell);
            double y = grid.yOf(cell);
            if (inside.apply(x, y)) {
                add(x, y, ground.heightAt(x, y) + WindOptions.WALKING, Scene.NOTHING, cell);
            }
        }
        if (onGround().noneMatch(this::isOpen)) {
            throw study.values()
                    .problem("area", Message.of("analysis.nothingMeasure"), Message.of("wind.chooseOpenGround"));
        }
    }

    /** At people's height above a building's flat roofs, owned by the building. */
    void addTerraces(Body body, double spacing) {
        body.roofs().stream()
                .filter(roof -> roof.normal()[2] >= FLAT && roof.area() >= 4 * spacing * spacing)
                .flatMap(roof -> Faces.spread(roof, spacing).stream())
                .forEach(place -> add(place[0], place[1], place[2] + WindOptions.WALKING, body.number(), 0));
    }

    public void add(double x, double y, double z, int owner, int key) {
        add(x, y, state -> z, owner, key);
    }

    private void add(double x, double y, IntToDoubleFunction elevation, int owner, int key) {
        all.add(x, y, elevation.applyAsDouble(Tunnel.VARIANT), new double[] {0, 0, 1}, owner, key);
        for (int state = 0; state < tunnel.states(); state++) {
            Scene scene = tunnel.scene(state);
            double z = elevation.applyAsDouble(state);
            Probe probe = tunnel.probe(state, x, y, z);
            boolean open = probe.isOpen()
                    && z >= scene.ground().heightAt(x, y) - Sampler.LIFT
                    && !scene.isIndoors(x, y, z, ray);
            probes.get(state).add(open ? probe : null);
        }
    }

    /** A value at each place, or NaN where that is not in the open. Any thread may ask. */
    public float[] read(int state, ToDoubleFunction<Probe> value) {
        List<@Nullable Probe> own = probes.get(Math.min(state, tunnel.states() - 1));
        float[] values = new float[own.size()];
        for (int i = 0; i < values.length; i++) {
            Probe probe = own.get(i);
            values[i] = probe == null ? Float.NaN : (float) value.applyAsDouble(probe);
        }
        return values;
    }

    /** With the variant. */
    public boolean isOpen(int place) {
        return probes.get(Tunnel.VARIANT).get(place) != null;
    }

    /** The numbers of the places that {@link #addGround} has added. */
    public IntStream onGround() {
        return IntStream.range(0, all.size()).filter(i -> all.owner(i) == Scene.NOTHING);
    }

    /** A map of those. */
    public Result.Raster raster(Grid grid, IntToDoubleFunction value) {
        float[] cells = new float[grid.size()];
        Arrays.fill(cells, Float.NaN);
        onGround().forEach(i -> cells[all.key(i)] = (float) Quantities.round(value.applyAsDouble(i), 2));
        return new Result.Raster(grid, cells);
    }

    /** Squares for the places that have a value, drawn so many metres lower; null if none has. */
    public Result.@Nullable Patches patches(double size, double lower, IntToDoubleFunction value) {
        Samples shown = new Samples();
        IntStream.range(0, all.size())
                .filter(i -> !Double.isNaN(value.applyAsDouble(i)))
                .forEach(i -> shown.add(all.x(i), all.y(i), all.z(i) - lower, all.normal(i), all.owner(i), i));
        float[] values = new float[shown.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) Quantities.round(value.applyAsDouble(shown.key(i)), 2);
        }
        return values.length == 0 ? null : Result.Patches.of(shown, size, values, List.of());
    }
}
