package org.ridgeline.pipeline.planning;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Words;
import org.ridgeline.analysis.scene.Exposure;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.analysis.study.Cost;
import org.ridgeline.analysis.study.Materials;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Stage;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.model.InputException;
import org.ridgeline.model.rays.Ray;

/** Sun and sight for each point of a CSV. Each answer returns sentences for the user. */
public final class PointQuestions {
    public static final List<Parameter> SUNLIGHT = List.of(
            Parameter.required("date", "Day", Parameter.Type.DATE, "The day, as YYYY-MM-DD."),
            Parameter.number("step", "Time step", 2, 0.1, 120, "min", "How often the sun's position is taken."),
            Parameter.number(
                    "minAltitude",
                    "Lowest sun",
                    0,
                    0,
                    90,
                    "°",
                    "The sun counts when its centre, without refraction, is above this."),
            Parameter.TREES,
            Parameter.HORIZON);

    public static final List<Parameter> VISIBILITY = List.of(
            Parameter.required("from", "Viewpoint", Parameter.Type.POINT, "Where the eye is."),
            Parameter.eyeHeight("height", "Eye height"),
            Parameter.REFRACTION,
            Parameter.TREES,
            Parameter.HORIZON);

    /** In metres: a point this little under the terrain is taken to lie on it. */
    private static final double ON_GROUND = 0.25;

    private PointQuestions() {}

    public static List<String> sunlight(Study study, Path points, Path output) {
        PointTable table = read(points, output);
        Geometry area = hull(study, table, points);
        Values values = study.values();
        Sky sky = study.observer(area).day(values.date("date"), values.number("minAltitude"), values.number("step"));
        Cost.requireRays((double) sky.size() * table.table().size());
        Stage stage = study.stage(area, values.number("minAltitude"));
        Findings findings = new Findings();
        Samples samples = samples(table, stage.after(), findings);
        float[] hours = Exposure.of(stage.after(), samples, sky, study.work(), "Following the sun");
        table.write(output, List.of("sun_minutes"), row -> List.of(Words.round(60 * hours[row], 1)));
        stage.warnOfEdge(samples, sky, findings);
        return said(
                "Wrote " + Words.count(samples.size(), "point") + " to " + output + ". With nothing in the way: "
                        + Words.quantity(60 * sky.total(), 0, "minutes."),
                findings);
    }

    public static List<String> visibility(Study study, Path points, Path output) {
        PointTable table = read(points, output);
        Values values = study.values();
        Geometry area = hull(study, table, points)
                .union(Plans.hull(List.of(study.point("from"))))
                .convexHull();
        Scene scene = study.stage(area, 90).after();
        Findings findings = new Findings();
        Samples samples = samples(table, scene, findings);
        double[] eye = Study.standing(scene, values.point("from"), values.number("height"));
        Scene.@Nullable Hit[] hits = new Scene.Hit[samples.size()];
        float[] seen = study.work().values("Looking", samples.size(), (i, ray) -> {
            hits[i] = scene.firstHit(eye, samples.place(i), values.number("refraction"), ray);
            return hits[i] == null ? 1 : 0;
        });
        table.write(
                output,
                List.of("visible", "blocked_by"),
                row -> List.of(seen[row] > 0, hits[row] == null ? "" : scene.nameOf(hits[row].obstacle())));
        if (scene.isIndoors(eye[0], eye[1], eye[2], new Ray())
                || (!scene.ground().isAssumed() && eye[2] < scene.ground().heightAt(eye[0], eye[1]))) {
            findings.warnings.add(
                    "The viewpoint lies inside a building or under the terrain. Its z is an elevation, not a height above the ground.");
        }
        if (!Plans.box(scene.ground().reach().envelope(), 1).covers(area)) {
            findings.warnings.add("Some lines of sight leave the model. What stands beyond it is unknown.");
        }
        return said(
                "Wrote " + Words.count(samples.size(), "point") + " to " + output + ". Visible: "
                        + IntStream.range(0, seen.length)
                                .filter(i -> seen[i] > 0)
                                .count() + ".",
                findings);
    }

    private static PointTable read(Path points, Path output) {
        if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new InputException(output.toString(), "this command writes CSV", "End the name with .csv.");
        }
        return PointTable.read(points);
    }

    private static Geometry hull(Study study, PointTable table, Path file) {
        return table.hull(point -> study.requireNear(file + ", point " + point.id(), point.place()));
    }

    private static Samples samples(PointTable table, Scene scene, Findings findings) {
        Samples samples = new Samples();
        Ray ray = new Ray();
        int buried = 0;
        for (int row = 0; row < table.table().size(); row++) {
            Materials.Window point = table.point().apply(row);
            double[] p = point.place().clone();
            double[] normal = point.normal();
            Arrays.setAll(p, axis -> p[axis] + (normal == null ? 0 : 0.01 * normal[axis]));
            double depth = scene.ground().isAssumed() ? -1 : scene.ground().heightAt(p[0], p[1]) + 0.01 - p[2];
            p[2] += depth > 0 && depth < ON_GROUND ? depth : 0;
            buried += depth >= ON_GROUND || scene.isIndoors(p[0], p[1], p[2] + 0.002, ray) ? 1 : 0;
            samples.add(p[0], p[1], p[2], normal, Scene.NOTHING, 0);
        }
        if (buried > 0) {
            findings.warnings.add("Inside a building or under the terrain: " + Words.count(buried, "point")
                    + ". z is an elevation, not a height above the ground.");
        }
        return samples;
    }

    private static List<String> said(String summary, Findings findings) {
        return Stream.concat(Stream.of(summary), findings.warnings.stream().map(warning -> "Note: " + warning))
                .toList();
    }
}
