package org.ridgeline.analysis.sight;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Ground;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.study.SurfaceMap;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.text.Message;

/** What a point sees, and what one or several masts cover. */
public final class Viewsheds {
    private static final int MOST_MASTS = 50;
    private static final Parameter RADIUS = Parameter.number(
                    "radius", Message.of("analysis.radius"), 300, 1, 50_000, "m", Message.of("analysis.howFarLook"))
            .shownAtOnce();
    private static final Parameter AREA = Parameter.of(
            "area", Message.of("analysis.area"), Parameter.Type.AREA, Message.of("analysis.defaultAllWithin"));

    public static final Analysis VIEWSHED = new Analysis(
            "viewshed",
            Message.of("analysis.viewFromPoint"),
            Message.of("analysis.everythingCanSeen"),
            List.of(
                    SightLine.FROM,
                    SightLine.EYE,
                    RADIUS,
                    SurfaceMap.SURFACES,
                    Parameter.COMPARE,
                    Parameter.cell(1),
                    AREA,
                    Parameter.number(
                            "targetHeight",
                            Message.of("analysis.targetHeight"),
                            0,
                            0,
                            1000,
                            "m",
                            Message.of("analysis.aboveGround")),
                    Parameter.REFRACTION),
            Viewsheds::viewshed);

    public static final Analysis ANTENNA = new Analysis(
            "antenna",
            Message.of("analysis.antennaCoverage"),
            Message.of("analysis.whereMastsLine"),
            List.of(
                    Parameter.required(
                            "masts",
                            Message.of("analysis.masts"),
                            Parameter.Type.POINTS,
                            Message.of("analysis.whereMastsStand")),
                    Parameter.number(
                            "height",
                            Message.of("analysis.mastHeight"),
                            10,
                            0,
                            1000,
                            "m",
                            Message.of("analysis.aboveGroundRoof")),
                    Parameter.number(
                            "frequency",
                            Message.of("analysis.frequency"),
                            3.6,
                            0.03,
                            300,
                            "GHz",
                            Message.of("analysis.decidesWidthFresnel")),
                    RADIUS,
                    SurfaceMap.SURFACES,
                    Parameter.COMPARE,
                    Parameter.cell(2),
                    AREA,
                    Parameter.number(
                            "targetHeight",
                            Message.of("analysis.receiverHeight"),
                            1.5,
                            0,
                            1000,
                            "m",
                            Message.of("analysis.aboveGround")),
                    Parameter.number(
                            "refraction",
                            Message.of("analysis.refraction"),
                            0.25,
                            0,
                            1,
                            "",
                            Message.of("analysis.coefficientKEarth"))),
            Viewsheds::antenna);

    private Viewsheds() {}

    private static Geometry area(Study study, List<double[]> points) {
        if (study.values().has("area")) {
            return study.area();
        }
        Geometry circles = OverlayNGRobust.union(
                points.stream()
                        .map(point ->
                                Plans.hull(List.of(point)).buffer(study.values().number("radius"), 32))
                        .toList(),
                Rings.FACTORY);
        Ground ground = study.city().ground();
        if (study.inputs().horizon() != null) {
            return circles;
        } else if (ground.isAssumed()) {
            return study.withinData(circles);
        }
        Geometry known = Overlay.clip(circles, ground.bounds().envelope());
        return known.isEmpty() ? circles : known;
    }

    private static StudyScenes scenes(Study study, Geometry area, List<double[]> points) {
        return study.scenes(area.union(Plans.hull(points).buffer(1, 1)).convexHull(), 90);
    }

    private static Analysis.Task viewshed(Study study) {
        Values values = study.values();
        List<double[]> points = List.of(study.point("from"));
        Geometry area = area(study, points);
        SurfaceMap map = new SurfaceMap(study, area);
        StudyScenes scenes = scenes(study, area, points);
        double k = values.number("refraction");
        return new Analysis.Task(5 * map.count(), findings -> {
            double[] eye = Study.standing(scenes.after(), points.get(0), values.number("height"));
            map.run(
                    scenes,
                    values.number("targetHeight"),
                    (scene, samples) -> study.work()
                            .values(
                                    Message.of("analysis.looking"),
                                    samples.size(),
                                    (i, ray) -> scene.sees(eye, samples.place(i), k, ray) ? 1 : 0),
                    findings);
            map.summariseClasses(
                    Scale.classes(
                            Message.of("analysis.fromViewpoint"),
                            0,
                            new Scale.Category(Scale.NIGHT, Message.of("analysis.hidden")),
                            new Scale.Category(Scale.YELLOW, Message.of("analysis.visible"))),
                    findings);
            findings.summary = Message.sentences(
                    study.showsDifference()
                            ? Message.of("analysis.variantHides", reached(study, map, findings))
                            : Message.of("analysis.inView", study.state(), reached(study, map, findings)),
                    findings.summary);
            findings.features.add(Feature.point(eye, Scale.VERMILION, Message.of("analysis.viewpoint")));
            if (scenes.after().isIndoors(eye[0], eye[1], eye[2], new Ray())) {
                findings.warnings.add(Message.of("analysis.viewpointLiesInside"));
            }
            findings.method.add(SightLine.method(k));
        });
    }

    private static Analysis.Task antenna(Study study) {
        Values values = study.values();
        List<double[]> points = values.points("masts");
        if (points.size() > MOST_MASTS) {
            throw values.problem(
                    "masts", Message.of("analysis.limit", points.size(), MOST_MASTS), Message.of("analysis.giveFewer"));
        }
        points.forEach(point -> study.requireNear("masts", point));
        Geometry area = area(study, points);
        SurfaceMap map = new SurfaceMap(study, area);
        StudyScenes scenes = scenes(study, area, points);
        double k = values.number("refraction");
        double range = values.has("area") ? Double.POSITIVE_INFINITY : values.number("radius");
        Radio radio = new Radio(values.number("frequency"));
        return new Analysis.Task(map.count() * (100 + 5 * points.size()), findings -> {
            List<double[]> masts = points.stream()
                    .map(point -> Study.standing(scenes.after(), point, values.number("height")))
                    .toList();
            map.run(
                    scenes,
                    values.number("targetHeight"),
                    (scene, samples) -> study.work()
                            .values(Message.of("analysis.testingLinks"), samples.size(), (i, ray) -> {
                                double[] place = samples.place(i);
                                int best = 0;
                                for (double[] mast : masts) {
                                    if (best < 2 && reaches(scene, mast, place, range, k, ray)) {
                                        best = radio.isClear(scene, mast, place, k, ray) ? 2 : 1;
                                    }
                                }
                                return best;
                            }),
                    findings);
            map.summariseClasses(
                    Scale.classes(
                            Message.of("analysis.bestLink"),
                            0,
                            new Scale.Category(Scale.NIGHT, Message.of("analysis.noLineSight")),
                            new Scale.Category("#21918c", Message.of("analysis.lineSightOnly")),
                            new Scale.Category(Scale.YELLOW, Message.of("analysis.fresnelZoneClear"))),
                    findings);
            findings.summary = Message.sentences(
                    study.showsDifference()
                            ? Message.of("analysis.variantWorsensLink", reached(study, map, findings))
                            : Message.of("analysis.inLineOfSight", study.state(), reached(study, map, findings)),
                    findings.summary);
            List<List<Object>> rows = findings.table(
                    "masts",
                    Message.of("analysis.masts"),
                    Message.of("analysis.mast"),
                    Message.of("analysis.x"),
                    Message.of("analysis.y"),
                    Message.of("analysis.z"),
                    Message.of("analysis.inLineOf"));
            Samples samples = map.samples();
            Scene scene = scenes.after();
            for (double[] mast : masts) {
                float[] seen = study.work()
                        .values(
                                Message.of("analysis.comparingMasts"),
                                samples.size(),
                                (i, ray) -> reaches(scene, mast, samples.place(i), range, k, ray) ? 100 : 0);
                findings.features.add(
                        Feature.point(mast, Scale.VERMILION, Message.of("analysis.mast2", rows.size() + 1)));
                rows.add(List.of(
                        rows.size() + 1,
                        Quantities.round(mast[0], 2),
                        Quantities.round(mast[1], 2),
                        Quantities.round(mast[2], 2),
                        Quantities.round(
                                IntStream.range(0, seen.length)
                                        .mapToDouble(i -> seen[i])
                                        .average()
                                        .orElse(0),
                                1)));
            }
            findings.method.add(SightLine.method(k));
            findings.method.add(Message.of("analysis.linkGhzClear", Quantities.plain(radio.gigahertz())));
        });
    }

    /** The homes, gardens and streets that are in sight or, in a difference, worse off. */
    private static Message reached(Study study, SurfaceMap map, Findings findings) {
        return map.affected(study.showsDifference() ? change -> change < 0 : seen -> seen > 0, findings)
                .words();
    }

    private static boolean reaches(
            Scene scene, double[] mast, double[] place, double range, double refraction, Ray ray) {
        return Math.hypot(place[0] - mast[0], place[1] - mast[1]) <= range && scene.sees(mast, place, refraction, ray);
    }
}
