package org.ridgeline.analysis.wind;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.TrafficChange;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.wind.flow.Inflow;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;

/** The parameters that the analyses of wind and of air share, and what follows from them. */
public final class WindOptions {
    /** In metres: people's height, and the height at which the wind is the same over the station and over the town. */
    public static final double WALKING = 1.75;

    private static final double BLENDING = 60;

    /** Flows are solved for this speed at the station, in m/s, and scale with it. */
    public static final double SOLVED_SPEED = 5;

    private static final double STATION_HEIGHT = 10;

    /** Roughness lengths in metres. */
    private static final double GRASS = 0.03;

    private static final double TOWN = 0.5;

    /** In metres: the mesh is even so far around points, and around a variant so far at least and at most. */
    private static final double AROUND_POINTS = 40;

    private static final double LEAST_AROUND = 100;
    private static final double MOST_AROUND = 250;

    /** In metres: the default area moves and grows in such steps, so that a changed variant finds today's flows again. */
    private static final double STEP = 25;

    private WindOptions() {}

    /** With an analysis' own after those that a form shows at once. */
    public static List<Parameter> with(List<Parameter> own) {
        return Stream.of(
                        List.of(
                                Parameter.AREA,
                                Parameter.WEATHER.shownAtOnce(),
                                Parameter.of(
                                        "rose",
                                        Message.of("wind.rose"),
                                        Parameter.Type.TEXT,
                                        Message.of("wind.roseHint"))),
                        own,
                        List.of(
                                Parameter.number(
                                        "from",
                                        Message.of("wind.from"),
                                        null,
                                        0,
                                        360,
                                        "°",
                                        Message.of("wind.fromHint")),
                                Parameter.number(
                                        "speed",
                                        Message.of("wind.stationSpeed"),
                                        SOLVED_SPEED,
                                        0.5,
                                        50,
                                        "m/s",
                                        Message.of("wind.stationSpeedHint")),
                                Parameter.file("inflow", Message.of("wind.inflow"), Message.of("wind.inflowHint")),
                                roughness("roughness", Message.of("wind.roughness"), TOWN),
                                roughness("stationRoughness", Message.of("wind.stationRoughness"), GRASS),
                                Parameter.choice(
                                        "detail",
                                        Message.of("wind.detail"),
                                        Message.of("wind.detailHint"),
                                        "full",
                                        "draft"),
                                Parameter.features(
                                        "points", Message.of("noise.points"), Message.of("noise.pointsHint")),
                                Parameter.cell(2)))
                .flatMap(List::stream)
                .toList();
    }

    private static Parameter roughness(String name, Message label, double fallback) {
        return Parameter.number(name, label, fallback, 0.0002, 2, "m", Message.of("wind.roughnessHint"));
    }

    /** Where the mesh is to be even: around some places, else the parameter "area", else a circle around the variant. */
    public static Geometry area(Study study, Envelope places) {
        if (!places.isNull()) {
            return Plans.box(places, AROUND_POINTS);
        }
        Bounds changes = study.changes();
        boolean onlyTraffic = changes.isEmpty();
        for (TrafficChange traffic : study.variant().traffic()) {
            if (onlyTraffic && !traffic.counted()) {
                double[] place = traffic.place();
                changes = changes.union(new Bounds(place[0], place[1], 0, place[0], place[1], 0));
            }
        }
        if (study.values().has("area") || changes.isEmpty()) {
            return study.area();
        }
        double around = Math.max(LEAST_AROUND, Math.min(MOST_AROUND, 2.5 * (changes.maxZ() - changes.minZ())));
        return Rings.FACTORY
                .createPoint(new Coordinate(
                        STEP * Math.rint(changes.centreX() / STEP), STEP * Math.rint(changes.centreY() / STEP)))
                .buffer(STEP * Math.ceil((around + changes.envelope().getDiameter() / 2) / STEP), 12);
    }

    public static Tunnel tunnel(Study study, Geometry area) {
        return new Tunnel(study, area, study.values().text("detail").equals("draft"));
    }

    /** The station's wind is followed up over the station's land, and down again over the town's. */
    static Inflow inflow(Study study) {
        List<double[]> measured = study.inputs().inflow();
        if (!measured.isEmpty()) {
            return Inflow.measured(measured.stream()
                    .map(level -> new Inflow.Level(level[0], level[1], level[2]))
                    .toList());
        }
        double station = number(study, "stationRoughness", GRASS);
        return Inflow.logarithmic(
                number(study, "roughness", TOWN),
                BLENDING,
                SOLVED_SPEED * Math.log1p(BLENDING / station) / Math.log1p(STATION_HEIGHT / station));
    }

    static Message inflowInWords(Study study) {
        return study.inputs().inflow().isEmpty()
                ? Message.of(
                        "wind.methodRoughness",
                        Message.of("wind.length", number(study, "stationRoughness", GRASS)),
                        Message.of("wind.length", number(study, "roughness", TOWN)))
                : Message.of("wind.methodInflow");
    }

    /** Another analysis may use the wind without declaring its parameters. */
    private static double number(Study study, String name, double fallback) {
        return study.values().has(name) ? study.values().number(name) : fallback;
    }
}
