package org.ridgeline.pipeline.changes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.Strip;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.ingest.Footprints;
import org.ridgeline.survey.changes.Change;
import org.ridgeline.survey.changes.Detector;
import org.ridgeline.survey.changes.Finding;
import org.ridgeline.survey.strips.Aligner;
import org.ridgeline.survey.strips.Alignment;
import org.ridgeline.survey.strips.StripRays;
import org.ridgeline.survey.terrain.Ground;

/** A reference survey, and a later flight that is compared with it as its files arrive. For one thread. */
public final class Comparison {
    /**
     * What to compare with.
     *
     * @param crs that of files which name none
     * @param target the system to work in; by default the reference's
     * @param area the part of the reference that is read; by default all
     */
    public record Reference(
            List<Path> points,
            @Nullable String crs,
            @Nullable CoordinateSystem target,
            @Nullable Envelope area,
            boolean align) {}

    /** A strip of the later flight, and the time that it has reached. */
    private record Line(int source, double until) {}

    private final Reference reference;
    private final Set<Message> notes = new LinkedHashSet<>();
    private final List<Line> lines = new ArrayList<>();
    private final CoordinateSystem system;
    private final Terrain terrain;
    private final Detector detector;
    private final Envelope extent;
    private final @Nullable Aligner aligner;
    private @Nullable Alignment alignment;

    /** Reads, aligns and indexes the reference. The trajectories may be those of the later flight alone. */
    public Comparison(Reference reference, List<Path> trajectories, Workers workers, Progress progress) {
        this.reference = reference;
        FlownSurvey survey = new FlownSurvey(reference.points(), reference.crs(), reference.target(), notes);
        system = survey.system;
        if (survey.read(reference.area(), progress).isEmpty()) {
            throw apart(
                    survey.inputs.pointNames(),
                    survey.extent(),
                    Objects.requireNonNullElse(reference.area(), new Envelope()));
        }
        List<StripRays> strips = survey.beams(trajectories, true, workers);
        FlownSurvey.origins(Message.of("pipeline.earlierSurvey"), strips).forEach(notes::add);
        if (reference.align() && strips.size() > 1) {
            progress.report(Message.of("pipeline.aligningEarlierStrips"), 0, 0);
            Alignment own = new Aligner(null).addAll(strips, workers);
            strips = corrected(
                    strips, own, IntStream.range(0, strips.size()).boxed().toList(), workers);
            if (own.residual().matches() > 0) {
                notes.add(StripAlignment.sentence(Message.of("pipeline.earlierStrips"), own.residual()));
            }
        }
        terrain = terrain(strips, workers, progress);
        progress.report(Message.of("pipeline.indexingRays"), 0, 0);
        detector = new Detector(strips, terrain, workers);
        extent = detector.reference().bounds().envelope();
        aligner = reference.align() ? new Aligner(detector.reference()) : null;
    }

    private static List<StripRays> corrected(
            List<StripRays> strips, Alignment alignment, List<Integer> indices, Workers workers) {
        List<StripRays> moved = new ArrayList<>();
        workers.map(
                IntStream.range(0, strips.size()).boxed().toList(),
                at -> strips.get(at)
                        .corrected(alignment.strips().get(indices.get(at)).correction()),
                moved::add);
        return moved;
    }

    private static Terrain terrain(List<StripRays> strips, Workers workers, Progress progress) {
        try (PointStore store = new PointStore(Long.MAX_VALUE)) {
            PointStore.Writer writer = store.writer(0);
            for (StripRays strip : strips) {
                PointCloud points = strip.points();
                for (int i = 0; i < points.size(); i++) {
                    writer.accept(
                            points.x(i),
                            points.y(i),
                            points.z(i),
                            points.pointClass(i),
                            points.returnNumber(i),
                            points.returnCount(i));
                }
            }
            writer.flush();
            return Ground.of(store, store.bounds().envelope(), box -> List.of(), workers, progress)
                    .terrain();
        }
    }

    /**
     * Compares more of the later flight, in the order of time. If it throws an InputException, nothing has changed.
     *
     * @param sink takes each aligned window, with its findings as its points' classes
     */
    public void add(
            List<Path> points, List<Path> trajectories, Workers workers, Progress progress, Consumer<Strip> sink) {
        FlownSurvey survey = new FlownSurvey(points, reference.crs(), system, notes);
        survey.read(null, progress);
        List<StripRays> strips = survey.beams(trajectories, false, workers).stream()
                .sorted(Comparator.comparingDouble(strip -> strip.strip().times()[0]))
                .toList();
        FlownSurvey.origins(Message.of("pipeline.laterSurvey"), strips).forEach(notes::add);
        if (aligner != null) {
            progress.report(Message.of("pipeline.aligningLaterStrips"), 0, 0);
            List<Integer> indices = new ArrayList<>();
            Map<Integer, StripRays> byLine = new TreeMap<>();
            for (StripRays strip : strips) {
                indices.add(lineOf(strip.strip(), byLine.keySet()));
                byLine.put(indices.get(indices.size() - 1), strip);
            }
            Alignment found = aligner.add(byLine, workers);
            strips = corrected(strips, found, indices, workers);
            alignment = found;
        }
        long total = strips.stream().mapToLong(StripRays::size).sum();
        long done = 0;
        for (StripRays strip : strips) {
            int count = (strip.size() + Detector.WINDOW - 1) / Detector.WINDOW;
            for (long window = 0; window < count; window++) {
                progress.report(Message.of("pipeline.comparing"), done, total);
                StripRays part =
                        strip.part((int) (window * strip.size() / count), (int) ((window + 1) * strip.size() / count));
                sink.accept(labelled(part.strip(), detector.accept(part, workers)));
                done += part.size();
            }
        }
    }

    /** A strip goes on where an earlier chunk ended it. Without times, each chunk stands alone. */
    private int lineOf(Strip strip, Set<Integer> taken) {
        Line next = new Line(strip.number(), strip.times()[strip.times().length - 1]);
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            if (next.until() != 0
                    && !taken.contains(index)
                    && line.source() == strip.number()
                    && Math.abs(strip.times()[0] - line.until()) < FlownSurvey.PAUSE) {
                lines.set(index, next);
                return index;
            }
        }
        lines.add(next);
        return lines.size() - 1;
    }

    private static Strip labelled(Strip strip, List<Finding> findings) {
        PointCloud from = strip.points();
        PointCloud points = new PointCloud(from.size());
        for (int i = 0; i < from.size(); i++) {
            points.add(
                    from.x(i), from.y(i), from.z(i), findings.get(i).code(), from.returnNumber(i), from.returnCount(i));
        }
        return new Strip(strip.number(), points, strip.times(), strip.scanAngles());
    }

    public CoordinateSystem system() {
        return system;
    }

    /** Around the reference's points. */
    public Envelope extent() {
        return extent.copy();
    }

    /** Whether the later points so far have met the reference anywhere. */
    public boolean overlaps() {
        return detector.compared() > 0;
    }

    public List<Change> changes() {
        return detector.changes();
    }

    public PointCloud disappeared() {
        return detector.disappeared();
    }

    /** What was assumed, and how well the surveys fit. */
    public List<Message> notes() {
        List<Message> all = new ArrayList<>(notes);
        if (alignment != null && alignment.residual().matches() > 0) {
            all.add(StripAlignment.sentence(Message.of("pipeline.surveys"), alignment.residual()));
        } else if (alignment != null) {
            all.add(Message.of("pipeline.surveysNoPlane"));
        }
        return all;
    }

    /** What a building change does to the buildings around it, which the {@code earlier} changes have been worked into. */
    public Rebuilding.Edit rebuild(Change change, List<Change> earlier, List<Building> near) {
        List<Change> all = Stream.concat(earlier.stream(), Stream.of(change)).toList();
        return new Rebuilding(change, box -> detector.standing(box, all), terrain).among(near);
    }

    static InputException apart(String names, Envelope earlier, Envelope later) {
        return new InputException(
                names,
                Message.of("pipeline.surveysDoNot", place(earlier), place(later)),
                Message.of("pipeline.giveSurveysSame"));
    }

    private static String place(Envelope box) {
        return box.isNull() ? "nothing" : Footprints.place(box.centre().x, box.centre().y);
    }
}
