package org.ridgeline.pipeline.planning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.scene.Exposure;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Cost;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.BadRows;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.ingest.PointTable;

/** Sun and sight for each point of a CSV. Each answer returns sentences for the user. */
public final class PointQuestions {
    public static final List<Parameter> SUNLIGHT = List.of(
            Parameter.required(
                    "date", Message.of("analysis.day"), Parameter.Type.DATE, Message.of("analysis.dayYyyyMm")),
            Parameter.number(
                    "step", Message.of("analysis.timeStep"), 2, 0.1, 120, "min", Message.of("analysis.howOftenSuns")),
            Parameter.number(
                    "minAltitude",
                    Message.of("analysis.lowestSun"),
                    0,
                    0,
                    90,
                    "°",
                    Message.of("analysis.sunCountsWhen")),
            Parameter.VEGETATION,
            Parameter.TREES,
            Parameter.HORIZON);

    public static final List<Parameter> VISIBILITY = List.of(
            Parameter.required(
                    "from", Message.of("analysis.viewpoint"), Parameter.Type.POINT, Message.of("analysis.whereEye")),
            Parameter.eyeHeight("height", Message.of("analysis.eyeHeight")),
            Parameter.REFRACTION,
            Parameter.VEGETATION,
            Parameter.TREES,
            Parameter.HORIZON);

    /** In metres: a point this little under the terrain is taken to lie on it. */
    private static final double ON_GROUND = 0.25;

    /** Of so many points, spread over the file, it is asked whether their rays leave the data. */
    private static final int PROBES = 299;

    private final Study study;
    private final Path points;
    private final List<double[]> hull = new ArrayList<>();
    private final int count;
    private final Samples probes = new Samples();
    private final BadRows faults = new BadRows();
    private int sampled;
    private int buried;

    /** Reads the file a first time, for its faults and its extent. */
    private PointQuestions(Study study, Path points, Path output) {
        if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new InputException(
                    output.toString(), Message.of("analysis.commandWritesCsv"), Message.of("analysis.endNameCsv"));
        }
        this.study = study;
        this.points = points;
        count = PointTable.read(points, part -> {
            part.points(faults, this::requireNear).forEachOrdered(point -> hull.add(point.place()));
            Coordinate[] corners = Plans.hull(hull).getCoordinates();
            hull.clear();
            Arrays.stream(corners).forEach(corner -> hull.add(new double[] {corner.x, corner.y}));
        });
        faults.requireUsable();
    }

    private void requireNear(StudyInputs.Window point) {
        study.requireNear(points + ", point " + point.id(), point.place());
    }

    public static List<String> sunlight(Study study, Path points, Path output) {
        return new PointQuestions(study, points, output).sunlight(output);
    }

    public static List<String> visibility(Study study, Path points, Path output) {
        return new PointQuestions(study, points, output).visibility(output);
    }

    private List<String> sunlight(Path output) {
        Geometry area = Plans.hull(hull);
        Values values = study.values();
        Sky sky = study.observer(area).day(values.date("date"), values.number("minAltitude"), values.number("step"));
        Cost.requireRays((double) sky.size() * count);
        StudyScenes scenes = study.scenes(area, sky);
        PointTable.answer(points, output, List.of("sun_minutes"), part -> {
            Samples samples = samples(part, scenes.after());
            float[] hours = Exposure.of(scenes.after(), samples, sky, partOf("Following the sun"), Message.NONE);
            return byRow(part, samples, i -> List.of(Quantities.round(60 * hours[i], 1)));
        });
        Findings findings = findings();
        scenes.warnOfEdge(probes, sky, findings);
        return said(
                "Wrote " + Message.of("analysis.pointCount", count) + " to " + output + ". With nothing in the way: "
                        + Quantities.quantity(60 * sky.total(), 0, "minutes."),
                findings);
    }

    private List<String> visibility(Path output) {
        Values values = study.values();
        Geometry area = Plans.hull(
                Stream.concat(Stream.of(study.point("from")), hull.stream()).toList());
        Scene scene = study.scenes(area, 90).after();
        double[] eye = Study.standing(scene, values.point("from"), values.number("height"));
        LongAdder visible = new LongAdder();
        PointTable.answer(points, output, List.of("visible", "blocked_by"), part -> {
            Samples samples = samples(part, scene);
            Scene.@Nullable Hit[] hits = new Scene.Hit[samples.size()];
            float[] seen = partOf("Looking").values(Message.NONE, samples.size(), (i, ray) -> {
                hits[i] = scene.firstHit(eye, samples.place(i), values.number("refraction"), ray);
                return hits[i] == null ? 1 : 0;
            });
            visible.add(IntStream.range(0, seen.length).filter(i -> seen[i] > 0).count());
            return byRow(
                    part, samples, i -> List.of(seen[i] > 0, hits[i] == null ? "" : scene.nameOf(hits[i].obstacle())));
        });
        Findings findings = findings();
        if (scene.isIndoors(eye[0], eye[1], eye[2], new Ray())
                || (!scene.ground().isAssumed() && eye[2] < scene.ground().heightAt(eye[0], eye[1]))) {
            findings.warnings.add(Message.of("analysis.viewpointLiesInsideBuilding"));
        }
        if (!Plans.box(scene.ground().reach().envelope(), 1).covers(area)) {
            findings.warnings.add(Message.of("analysis.someLinesSight"));
        }
        return said(
                "Wrote " + Message.of("analysis.pointCount", count) + " to " + output + ". Visible: " + visible + ".",
                findings);
    }

    /** Tells the progress through the whole file, and lets the work on one part go on quietly. */
    private Work partOf(String task) {
        study.work().progress().report(Message.verbatim(task), sampled, count);
        return new Work(study.work().threads(), Progress.NONE);
    }

    /** A bad row has no sample, and so no answer. */
    private static IntFunction<List<Object>> byRow(
            PointTable part, Samples samples, IntFunction<List<Object>> answers) {
        int[] sampleOf = new int[part.table().size()];
        Arrays.fill(sampleOf, -1);
        IntStream.range(0, samples.size()).forEach(i -> sampleOf[samples.key(i)] = i);
        return row -> sampleOf[row] < 0 ? List.of() : answers.apply(sampleOf[row]);
    }

    /** Each has its row as its key. */
    private Samples samples(PointTable table, Scene scene) {
        Samples samples = new Samples();
        Ray ray = new Ray();
        for (int row = 0; row < table.table().size(); row++) {
            StudyInputs.Window point;
            try {
                point = table.point().apply(row);
                requireNear(point);
            } catch (InputException namedInTheFirstReading) {
                continue;
            }
            double[] p = point.place().clone();
            double[] normal = point.normal();
            Arrays.setAll(p, axis -> p[axis] + (normal == null ? 0 : 0.01 * normal[axis]));
            double depth = scene.ground().isAssumed() ? -1 : scene.ground().heightAt(p[0], p[1]) + 0.01 - p[2];
            p[2] += depth > 0 && depth < ON_GROUND ? depth : 0;
            buried += depth >= ON_GROUND || scene.isIndoors(p[0], p[1], p[2] + 0.002, ray) ? 1 : 0;
            samples.add(p[0], p[1], p[2], normal, Scene.NOTHING, row);
            if (sampled++ % (count / PROBES + 1) == 0) {
                probes.add(p[0], p[1], p[2], normal, Scene.NOTHING, 0);
            }
        }
        return samples;
    }

    private Findings findings() {
        Findings findings = new Findings();
        findings.warnings.addAll(faults.notes(points, points.toString()));
        if (buried > 0) {
            findings.warnings.add(
                    Message.of("analysis.insideBuildingUnder", Message.of("analysis.pointCount", buried)));
        }
        return findings;
    }

    private static List<String> said(String summary, Findings findings) {
        return Stream.concat(Stream.of(summary), findings.warnings.stream().map(warning -> "Note: " + warning))
                .toList();
    }
}
