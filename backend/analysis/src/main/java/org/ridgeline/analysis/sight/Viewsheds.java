package org.ridgeline.analysis.sight;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.result.Scale;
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
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.rays.Ray;

/** What a point sees, and what one or several masts cover. */
public final class Viewsheds {
    private static final int MOST_MASTS = 50;
    private static final Parameter RADIUS = Parameter.number(
                    "radius", "Radius", 300, 1, 50_000, "m", "How far to look, where no area is given.")
            .shownAtOnce();
    private static final Parameter AREA =
            Parameter.of("area", "Area", Parameter.Type.AREA, "Default: all within the radius.");

    public static final Analysis VIEWSHED = new Analysis(
            "viewshed",
            "View from a point",
            "Everything that can be seen from one point.",
            List.of(
                    SightLine.FROM,
                    SightLine.EYE,
                    RADIUS,
                    SurfaceMap.SURFACES,
                    Parameter.COMPARE,
                    Parameter.cell(1),
                    AREA,
                    Parameter.number("targetHeight", "Target height", 0, 0, 1000, "m", "Above the ground."),
                    Parameter.REFRACTION),
            Viewsheds::viewshed);

    public static final Analysis ANTENNA = new Analysis(
            "antenna",
            "Antenna coverage",
            "Where masts have a line of sight and a free Fresnel zone.",
            List.of(
                    Parameter.required("masts", "Masts", Parameter.Type.POINTS, "Where the masts stand."),
                    Parameter.number(
                            "height",
                            "Mast height",
                            10,
                            0,
                            1000,
                            "m",
                            "Above the ground or the roof, where a mast has no z."),
                    Parameter.number(
                            "frequency", "Frequency", 3.6, 0.03, 300, "GHz", "Decides the width of the Fresnel zone."),
                    RADIUS,
                    SurfaceMap.SURFACES,
                    Parameter.COMPARE,
                    Parameter.cell(2),
                    AREA,
                    Parameter.number("targetHeight", "Receiver height", 1.5, 0, 1000, "m", "Above the ground."),
                    Parameter.number(
                            "refraction",
                            "Refraction",
                            0.25,
                            0,
                            1,
                            "",
                            "The coefficient k; 0.25 is the earth of 4/3 radii.")),
            Viewsheds::antenna);

    private Viewsheds() {}

    private static Geometry area(Study study, List<double[]> points) {
        return study.values().has("area")
                ? study.area()
                : OverlayNGRobust.union(
                        points.stream()
                                .map(point -> Plans.hull(List.of(point))
                                        .buffer(study.values().number("radius"), 32))
                                .toList(),
                        Rings.FACTORY);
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
                                    "Looking",
                                    samples.size(),
                                    (i, ray) -> scene.sees(eye, samples.place(i), k, ray) ? 1 : 0),
                    findings);
            map.summariseClasses(
                    Scale.classes("From the viewpoint", 0, Scale.NIGHT, "Hidden", Scale.YELLOW, "Visible"), findings);
            findings.features.add(Feature.point(eye, Scale.VERMILION, "Viewpoint"));
            if (scenes.after().isIndoors(eye[0], eye[1], eye[2], new Ray())) {
                findings.warnings.add("The viewpoint lies inside a building.");
            }
            findings.method.add(SightLine.method(k));
        });
    }

    private static Analysis.Task antenna(Study study) {
        Values values = study.values();
        List<double[]> points = values.points("masts");
        if (points.size() > MOST_MASTS) {
            throw values.problem(
                    "masts", "there are " + points.size() + ", and the limit is " + MOST_MASTS, "Give fewer.");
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
                    (scene, samples) -> study.work().values("Testing links", samples.size(), (i, ray) -> {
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
                            "Best link",
                            0,
                            Scale.NIGHT,
                            "No line of sight",
                            "#21918c",
                            "Line of sight only",
                            Scale.YELLOW,
                            "Fresnel zone clear"),
                    findings);
            List<List<Object>> rows = findings.table("masts", "Masts", "Mast", "x", "y", "z", "In line of sight (%)");
            Samples samples = map.samples();
            Scene scene = scenes.after();
            for (double[] mast : masts) {
                float[] seen = study.work()
                        .values(
                                "Comparing masts",
                                samples.size(),
                                (i, ray) -> reaches(scene, mast, samples.place(i), range, k, ray) ? 100 : 0);
                findings.features.add(Feature.point(mast, Scale.VERMILION, "Mast " + (rows.size() + 1)));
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
            findings.method.add(
                    "A link at " + Quantities.plain(radio.gigahertz())
                            + " GHz is clear when 0.6 of the first Fresnel radius is free, as probed along 12 lines around it. Reflections and signal strength are not computed.");
        });
    }

    private static boolean reaches(
            Scene scene, double[] mast, double[] place, double range, double refraction, Ray ray) {
        return Math.hypot(place[0] - mast[0], place[1] - mast[1]) <= range && scene.sees(mast, place, refraction, ray);
    }
}
