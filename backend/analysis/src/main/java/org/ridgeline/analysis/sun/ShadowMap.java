package org.ridgeline.analysis.sun;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.analysis.result.BuildingNames;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Contours;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Skins;
import org.ridgeline.analysis.study.Affected;
import org.ridgeline.analysis.study.Households;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.text.Message;

/**
 * The shadow at one moment on the ground, on roofs and on facades that face the sun. A value is 1 in shadow and 0 in the
 * sun; for a difference it is 1 where shadow is new, and -1 where it is gone.
 */
public final class ShadowMap {
    /** In metres: the least distance between samples on buildings. */
    private static final double SPACING = 1.5;

    private static final int MOST_ON_BUILDINGS = 200_000;

    private final Study study;
    private final Geometry area;
    private final Scene before;
    private final Scene after;
    private final boolean difference;
    private final double[] sun;
    private final BiFunction<Double, Double, Boolean> inside;
    private final Grid grid;
    private final float[] cells;
    private final double spacing;
    private final Skins skins;
    private final float[] onSkins;

    /** A crown lets light through, so new shadow counts under it too. */
    public ShadowMap(Study study, StudyScenes scenes, Geometry area, Grid grid, double[] sun, boolean difference) {
        this.study = study;
        this.area = area;
        this.grid = grid;
        this.sun = sun;
        this.difference = difference;
        after = difference ? scenes.after().bare() : scenes.after();
        before = difference ? scenes.before().bare() : after;
        inside = Sampler.inside(area);
        Message stage = Message.of("analysis.castingShadows");
        // The test for what lies inside prepares itself when it is first asked, which threads must not do at once.
        onGround(grid.xOf(0), grid.yOf(0), new Ray());
        cells = study.work().values(stage, grid.size(), (cell, ray) -> onGround(grid.xOf(cell), grid.yOf(cell), ray));
        spacing = Math.max(
                Math.max(SPACING, grid.cell()), Math.sqrt(study.skinArea(area, true, true) / MOST_ON_BUILDINGS));
        skins = Skins.of(before, after, area, spacing, face -> {
            double[] normal = face.normal();
            return normal[0] * sun[0] + normal[1] * sun[1] + normal[2] * sun[2] > 0;
        });
        Samples samples = skins.samples();
        onSkins = study.work()
                .values(stage, samples.size(), (i, ray) -> at(samples.x(i), samples.y(i), samples.z(i), ray));
    }

    private double onGround(double x, double y, Ray ray) {
        if (!inside.apply(x, y)) {
            return Double.NaN;
        }
        double z = after.ground().heightAt(x, y) + 0.002;
        return after.roofAt(x, y, ray) > z || (difference && before.roofAt(x, y, ray) > z)
                ? Double.NaN
                : at(x, y, z, ray);
    }

    private int at(double x, double y, double z, Ray ray) {
        return shade(after, x, y, z, ray) - (difference ? shade(before, x, y, z, ray) : 0);
    }

    private int shade(Scene scene, double x, double y, double z, Ray ray) {
        return scene.obstacleToward(x, y, z, sun[0], sun[1], sun[2], ray) == Scene.NOTHING ? 0 : 1;
    }

    public Scale scale() {
        return difference
                ? Scale.classes(
                        Message.of("analysis.shadow2"),
                        -1,
                        new Scale.Category(Scale.YELLOW, Message.of("analysis.shadowGone")),
                        new Scale.Category(Scale.UNCHANGED, Message.of("analysis.noChange2")),
                        new Scale.Category(Scale.VERMILION, Message.of("analysis.newShadow")))
                : Scale.classes(
                        Message.of("analysis.shadow2"),
                        0,
                        new Scale.Category("#f8efc8", Message.of("analysis.sun")),
                        new Scale.Category(Scale.NIGHT, Message.of("analysis.shadow2")));
    }

    public Result.Raster raster() {
        return new Result.Raster(grid, cells);
    }

    /** Of a difference, only what changes. */
    public Result.Patches patches() {
        IntPredicate shown = i -> !difference || onSkins[i] != 0;
        int[] kept = IntStream.range(0, onSkins.length).filter(shown).toArray();
        float[] values = new float[kept.length];
        IntStream.range(0, kept.length).forEach(i -> values[i] = onSkins[kept[i]]);
        return Result.Patches.of(skins.samples().where(shown), spacing, values, List.of());
    }

    /** Of the open ground that has a value. */
    public List<Polygon> outlines(int value) {
        Ray ray = new Ray();
        return Contours.of(grid, cell -> cells[cell] == value, (x, y) -> onGround(x, y, ray) == value);
    }

    /** In square metres. */
    public double onRoofs(int value) {
        return skins.area(i -> onSkins[i] == value && !skins.isWall(i));
    }

    public double onFacades(int value) {
        return skins.area(i -> onSkins[i] == value && skins.isWall(i));
    }

    /** What lies in shadow, or in new shadow. */
    public Affected affected(BuildingNames names) {
        return Affected.of(
                new Households(study, names, before, area).behind(skins, i -> onSkins[i] == 1, after),
                study.city().model().cover(),
                grid,
                cell -> cells[cell] == 1);
    }

    /** Completes "shadow falls on". */
    public Message words(Affected affected) {
        return Message.of(
                "analysis.shadowOn",
                affected.words(),
                Quantities.quantity(onRoofs(1), 0, "m²"),
                Quantities.quantity(onFacades(1), 0, "m²"));
    }
}
