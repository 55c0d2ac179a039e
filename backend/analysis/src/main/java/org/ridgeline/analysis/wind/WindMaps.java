package org.ridgeline.analysis.wind;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;

/** The layers of a wind result. */
record WindMaps(Study study, Tunnel tunnel, Spots spots, Windiness wind, Grid grid, Geometry area) {
    /** In m/s. */
    private static final double NOTICED = 0.4;

    private static final List<String> COMPASS_COLOURS = List.of(
            Scale.NIGHT,
            Scale.BLUE,
            Scale.SKY_BLUE,
            "#009e73",
            Scale.YELLOW,
            Scale.ORANGE,
            Scale.VERMILION,
            Scale.PURPLE);

    /** Over a year. The streamlines are those of one sector. */
    void showComfort(int sector, Findings findings) {
        Comfort standard = wind.standard;
        layer(
                "comfort",
                Message.of("wind.layerComfort", study.state()),
                standard.scale(),
                i -> wind.comfort(Tunnel.VARIANT, i),
                findings);
        if (study.showsVariant()) {
            layer(
                    "today",
                    Message.of("wind.layerComfort", Message.of("analysis.today2")),
                    standard.scale(),
                    i -> ifOpenToday(i, wind.comfort(Tunnel.TODAY, i)),
                    findings);
            layer(
                    "difference",
                    Message.of("wind.layerDifference"),
                    Scale.burden(Message.of("wind.windyHours", Quantities.plain(standard.nuisance())), "%", 2),
                    i -> ifOpenToday(i, wind.nuisance(Tunnel.VARIANT, i) - wind.nuisance(Tunnel.TODAY, i)),
                    findings);
        }
        layer(
                "danger",
                Message.of("wind.layerDanger", study.state()),
                Comfort.dangerScale(),
                i -> wind.danger(Tunnel.VARIANT, i),
                findings);
        layer("blame", Message.of("wind.layerBlame"), compass(), this::blame, findings);
        Rose.Sector blowing = wind.rose.sectors().get(sector);
        double mean = blowing.mean();
        showFlow("flow", blowing, i -> mean * wind.ratio(Tunnel.VARIANT, sector, i), findings);
    }

    /** Of one steady wind. */
    void showSpeeds(Findings findings) {
        Rose.Sector blowing = wind.rose.sectors().get(0);
        Scale scale = showFlow("speed", blowing, i -> wind.speed(Tunnel.VARIANT, i), findings);
        if (study.showsVariant()) {
            layer(
                    "today",
                    Message.of("wind.layerSpeedToday"),
                    scale,
                    i -> ifOpenToday(i, wind.speed(Tunnel.TODAY, i)),
                    findings);
            layer(
                    "difference",
                    Message.of("wind.layerDifference"),
                    Scale.burden(Message.of("wind.speed"), "m/s", NOTICED),
                    i -> ifOpenToday(i, wind.speed(Tunnel.VARIANT, i) - wind.speed(Tunnel.TODAY, i)),
                    findings);
        }
        findings.summary = Message.of(
                "wind.summarySteady",
                Quantities.compass(blowing.bearing()),
                study.state(),
                Quantities.quantity(most(i -> wind.speed(Tunnel.VARIANT, i)), 1, "m/s"));
        if (study.showsVariant()) {
            findings.fact(Message.of("wind.mostToday"), most(i -> wind.speed(Tunnel.TODAY, i)), 1, "m/s");
        }
    }

    private Scale showFlow(String id, Rose.Sector blowing, IntToDoubleFunction speed, Findings findings) {
        Scale scale = Scale.rising(Message.of("wind.speed"), "m/s", most(speed));
        findings.features.addAll(Streamlines.of(tunnel, blowing.bearing(), area, study.changes()));
        layer(id, Message.of("wind.layerFlow", Math.round(blowing.bearing()), study.state()), scale, speed, findings);
        return scale;
    }

    /** On the ground. */
    private double most(IntToDoubleFunction value) {
        return spots.onGround()
                .mapToDouble(value)
                .filter(one -> !Double.isNaN(one))
                .max()
                .orElse(1);
    }

    /** There is no terrace today where the variant builds one. */
    private double ifOpenToday(int place, double value) {
        boolean proposed = tunnel.scene(Tunnel.VARIANT)
                .body(spots.all.owner(place))
                .filter(Body::proposed)
                .isPresent();
        return proposed ? Double.NaN : value;
    }

    /** The eighth of the compass that a place has its trouble from; nothing where it is in the best class. */
    private double blame(int place) {
        return wind.comfort(Tunnel.VARIANT, place) > 0
                ? Math.floorMod(
                        Math.round(wind.rose.sectors().get(wind.culprit(place)).bearing() / 45), 8)
                : Double.NaN;
    }

    private static Scale compass() {
        return Scale.classes(
                Message.of("wind.from"),
                0,
                IntStream.range(0, 8)
                        .mapToObj(i -> new Scale.Category(COMPASS_COLOURS.get(i), Quantities.compass(45 * i)))
                        .toArray(Scale.Category[]::new));
    }

    private void layer(String id, Message title, Scale scale, IntToDoubleFunction value, Findings findings) {
        findings.scale = scale;
        findings.raster = spots.raster(grid, value);
        findings.patches = spots.patches(
                // The squares lie along the compass, and must overlap to cover a roof that does not.
                1.3 * grid.cell(),
                WindOptions.WALKING,
                i -> spots.all.owner(i) == Scene.NOTHING ? Double.NaN : value.applyAsDouble(i));
        findings.finishLayer(id, title);
    }
}
