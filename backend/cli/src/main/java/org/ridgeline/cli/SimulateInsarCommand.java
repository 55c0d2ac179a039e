package org.ridgeline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.insar.SceneFile;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.pipeline.simulation.RadarSimulation;
import org.ridgeline.simulate.insar.Pass;
import org.ridgeline.simulate.insar.Sensor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ridgeline simulate insar}. */
@Command(
        name = "insar",
        description = {
            "Flies a radar past a city model: an InSAR scene, its true building blocks, and maps of the streets and roofs"
                    + " that each direction loses to shadow and layover. --seed also picks the noise."
        },
        footer = {"%nExample:", "  ridgeline simulate insar city.gml --aspect 90,50 --aspect 0,40,left -o radar"})
final class SimulateInsarCommand extends SimulateCommand.Simulator {
    private static final List<String> USUAL = List.of("90,50", "270,55", "0,42");

    @Parameters(
            paramLabel = "MODEL",
            arity = "0..*",
            description = "CityJSON or CityGML files. Default: a generated town.")
    List<Path> models = new ArrayList<>();

    @Option(
            names = "--aspect",
            paramLabel = "HEADING[,ANGLE[,SIDE]]",
            description =
                    "A pass: degrees clockwise from grid north, 20 to 70 degrees off nadir (45), and left or right (right)."
                            + " Repeat it for more. Default: 90,50 and 270,55 and 0,42.")
    List<String> aspects = new ArrayList<>();

    @Option(
            names = "--spacing",
            paramLabel = "METRES",
            description = "Of the pixels, 0.25 to 5. Default: ${DEFAULT-VALUE}.")
    double spacing = Sensor.USUAL.spacing();

    @Option(
            names = "--looks",
            paramLabel = "N",
            description = "1 to 64; more give less speckle. Default: ${DEFAULT-VALUE}.")
    int looks = Sensor.USUAL.looks();

    @Option(
            names = "--noise",
            paramLabel = "DB",
            description = "Thermal noise against open ground, -40 to 0. Default: ${DEFAULT-VALUE}.")
    double noise = Sensor.USUAL.noise();

    @Option(
            names = "--terrain",
            paramLabel = "DTM.tif",
            description = "Default: from the model's relief or ground surfaces.")
    @Nullable
    Path terrain;

    @Option(
            names = "--trees",
            paramLabel = "FILE",
            description = "A tree register as CSV or GeoJSON, or a canopy raster.")
    @Nullable
    Path trees;

    @Mixin
    CrsOption crs = new CrsOption();

    @Override
    List<Path> write(Progress progress) {
        if (aspects.size() > SceneFile.MOST_ASPECTS) {
            throw new InputException("--aspect", "there are too many", "Give up to " + SceneFile.MOST_ASPECTS + ".");
        }
        List<Pass> passes = (aspects.isEmpty() ? USUAL : aspects)
                .stream().map(SimulateInsarCommand::pass).toList();
        Sensor sensor = new Sensor(
                within("--spacing", spacing, 0.25, 5),
                (int) within("--looks", looks, 1, 64),
                within("--noise", noise, -40, 0));
        RadarSimulation.Outcome outcome = RadarSimulation.of(
                        new RadarSimulation.Files(models, crs.name(), terrain, trees), seed, threads.count(), progress)
                .write(passes, sensor, seed, folder, threads.count(), progress);
        outcome.sentences().forEach(spec.commandLine().getOut()::println);
        return outcome.files();
    }

    private static Pass pass(String text) {
        String number = "[-+]?\\d+(\\.\\d+)?";
        String plain = text.replaceAll("[\\s°]", "").toLowerCase(Locale.ROOT);
        if (!plain.matches(number + "(," + number + "(,(left|right))?)?")) {
            throw new InputException("--aspect", "'" + text + "' is no pass", "Write it as 90 or 90,45 or 90,45,left.");
        }
        String[] words = plain.split(",", -1);
        return new Pass(
                within("The heading of --aspect", Double.parseDouble(words[0]), -360, 360),
                words.length > 1 ? within("The look angle of --aspect", Double.parseDouble(words[1]), 20, 70) : 45,
                !plain.endsWith("left"));
    }

    private static double within(String option, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new InputException(
                    option, plain(value) + " is out of range", "Give " + plain(least) + " to " + plain(most) + ".");
        }
        return value;
    }

    private static String plain(double value) {
        return Double.toString(value).replaceFirst("\\.0$", "");
    }
}
