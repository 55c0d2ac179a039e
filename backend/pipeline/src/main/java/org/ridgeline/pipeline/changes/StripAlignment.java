package org.ridgeline.pipeline.changes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.json.JsonText;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.formats.las.LasPulses;
import org.ridgeline.formats.las.LasRelabeller;
import org.ridgeline.formats.las.LasWriter;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.points.Boresight;
import org.ridgeline.model.points.Strip;
import org.ridgeline.model.points.StripBuilder;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.export.OutputFiles;
import org.ridgeline.survey.strips.Aligner;
import org.ridgeline.survey.strips.Alignment;
import org.ridgeline.survey.strips.Correction;
import org.ridgeline.survey.strips.StripRays;

/** Aligns a survey's strips, and writes each file corrected, with a report. */
public final class StripAlignment {
    private static final String REPORT = "alignment.json";

    /** The alignment, and sentences on it and on what was assumed. */
    public record Result(Alignment alignment, List<Message> sentences) {}

    private StripAlignment() {}

    public static Result toFolder(
            List<Path> points,
            List<Path> trajectories,
            @Nullable String crs,
            Path folder,
            int threads,
            Progress progress) {
        List<Message> notes = new ArrayList<>();
        FlownSurvey survey = new FlownSurvey(points, crs, null, notes);
        List<Path> outputs = outputs(survey, folder);
        try (Workers workers = new Workers(threads)) {
            survey.read(null, progress);
            List<StripRays> strips = survey.beams(trajectories, false, workers);
            progress.report(Message.of("pipeline.aligningStrips"), 0, 0);
            Alignment alignment = new Aligner(null).addAll(strips, workers);
            if (alignment.residual().matches() == 0) {
                throw new InputException(
                        survey.inputs.pointNames(),
                        strips.size() < 2 ? Message.of("pipeline.onlyOneStrip") : Message.of("pipeline.noTwoStrips"),
                        Message.of("pipeline.giveStripsOverlap"));
            }
            for (int file = 0; file < outputs.size(); file++) {
                progress.report(Message.of("pipeline.writingStrips"), file, outputs.size());
                write(survey, file, strips, alignment, outputs.get(file), notes);
            }
            FlownSurvey.origins(Message.of("pipeline.survey"), strips).forEach(notes::add);
            WholeFile.write(
                    folder.resolve(REPORT), out -> JsonText.write(report(survey, strips, alignment, notes), out));
            return new Result(
                    alignment,
                    Stream.concat(
                                    sentences(strips, alignment).stream(),
                                    notes.stream().distinct())
                            .toList());
        }
    }

    private static List<Path> outputs(FlownSurvey survey, Path folder) {
        List<Path> inputs = survey.files().stream().map(LasFile::path).toList();
        List<Path> outputs = new ArrayList<>();
        for (Path input : inputs) {
            Path output = folder.resolve(
                    String.valueOf(input.getFileName()).replaceFirst("(?i)(\\.copc)?\\.la[sz]$", "") + ".las");
            OutputFiles.refuseToReplace(inputs, output);
            if (outputs.contains(output)) {
                throw new InputException(
                        input.toString(),
                        Message.of("pipeline.anotherInputSame"),
                        Message.of("pipeline.renameOneThem"));
            }
            outputs.add(output);
        }
        return outputs;
    }

    private static void write(
            FlownSurvey survey,
            int index,
            List<StripRays> strips,
            Alignment alignment,
            Path output,
            List<Message> notes) {
        LasFile file = survey.files().get(index);
        Consumer<double[]> placing = survey.placing(file);
        Consumer<LasPulses.Pulse> mover = pulse -> {
            placing.accept(pulse.place);
            int strip = survey.stripOf(index, pulse);
            if (strip >= 0) {
                double[] moved = alignment
                        .strips()
                        .get(strip)
                        .correction()
                        .apply(pulse.place, pulse.time, strips.get(strip).trajectory());
                System.arraycopy(moved, 0, pulse.place, 0, 3);
            }
        };
        CoordinateSystem own = survey.systems.of(file.path());
        if (own.transformTo(survey.system).isIdentity() && own.heightUnit() == 1) {

            WholeFile.write(output, out -> LasPulses.move(file, mover, out));
            LasRelabeller.copyWaveforms(file, output);
            return;
        }
        notes.add(Message.of("pipeline.convertedFilesKeep"));
        Map<Integer, StripBuilder> sources = new TreeMap<>();
        LasPulses.read(
                file,
                mover.andThen(pulse -> sources.computeIfAbsent(pulse.source, StripBuilder::new)
                        .add(
                                pulse.place,
                                pulse.pointClass,
                                pulse.returnNumber,
                                pulse.returnCount,
                                pulse.time,
                                pulse.angle)));
        List<Strip> moved = sources.values().stream()
                .flatMap(source -> source.build(FlownSurvey.PAUSE).stream())
                .toList();
        WholeFile.write(output, out -> LasWriter.write(moved, survey.system, out));
    }

    private static List<Message> sentences(List<StripRays> strips, Alignment alignment) {
        List<Message> sentences =
                new ArrayList<>(List.of(sentence(Message.of("pipeline.strips"), alignment.residual())));
        Boresight angles = alignment.boresight();
        if (strips.get(0).origin() != StripRays.Origin.TRAJECTORY) {
            sentences.add(Message.of("pipeline.withoutTrajectoryBoresight"));
        } else {
            sentences.add(Message.of("pipeline.boresightRollPitch", angles.roll(), angles.pitch(), angles.yaw()));
            if (!alignment.undetermined().isEmpty()) {
                sentences.add(
                        Message.of("pipeline.geometryCannotDetermine", String.join(", ", alignment.undetermined())));
            }
        }
        for (int index = 0; index < strips.size(); index++) {
            Alignment.Fit fit = alignment.strips().get(index);
            double[] shift = fit.correction().shift();
            sentences.add(Message.join(
                    "",
                    List.of(
                            Message.of(
                                    "pipeline.stripMovedM",
                                    strips.get(index).strip().number(),
                                    shift[0],
                                    shift[1],
                                    shift[2]),
                            fit.undetermined().isEmpty()
                                    ? ""
                                    : Message.of(
                                            "pipeline.theGeometryCannot", String.join(", ", fit.undetermined())))));
        }
        return sentences;
    }

    static Message sentence(Message between, Alignment.Residual residual) {
        return Message.of(
                "pipeline.residualBetweenM", between, residual.before(), residual.after(), residual.matches());
    }

    private static Map<String, Object> report(
            FlownSurvey survey, List<StripRays> strips, Alignment alignment, List<Message> notes) {
        Boresight angles = alignment.boresight();
        return object(
                "crs", survey.system.code(),
                "boresight",
                        object(
                                "roll",
                                rounded(angles.roll()),
                                "pitch",
                                rounded(angles.pitch()),
                                "yaw",
                                rounded(angles.yaw()),
                                "undetermined",
                                alignment.undetermined()),
                "residual", report(alignment.residual()),
                "strips",
                        IntStream.range(0, strips.size())
                                .mapToObj(index -> report(
                                        strips.get(index), alignment.strips().get(index)))
                                .toList(),
                "notes", notes.stream().distinct().toList());
    }

    private static Map<String, Object> report(StripRays strip, Alignment.Fit fit) {
        Correction correction = fit.correction();
        return object(
                "source", strip.strip().number(),
                "start", strip.strip().times()[0],
                "points", strip.size(),
                "pivot", rounded(Arrays.stream(correction.pivot())),
                "shift", rounded(Arrays.stream(correction.shift())),
                "turn", rounded(Arrays.stream(correction.turn()).map(Math::toDegrees)),
                "residual", report(fit.residual()),
                "undetermined", fit.undetermined());
    }

    private static Map<String, Object> report(Alignment.Residual residual) {
        return object(
                "before",
                rounded(residual.before()),
                "after",
                rounded(residual.after()),
                "matches",
                residual.matches());
    }

    private static List<Double> rounded(DoubleStream values) {
        return values.map(StripAlignment::rounded).boxed().toList();
    }

    private static double rounded(double value) {
        return Math.rint(1e5 * value) / 1e5 + 0.0;
    }

    /** Takes names and values in turn. */
    private static Map<String, Object> object(Object... members) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int at = 0; at < members.length; at += 2) {
            object.put((String) members[at], members[at + 1]);
        }
        return object;
    }
}
