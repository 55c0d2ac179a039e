package org.ridgeline.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.points.Boresight;
import org.ridgeline.pipeline.simulation.Demo;
import org.ridgeline.pipeline.simulation.PhotoSimulation;
import org.ridgeline.pipeline.simulation.Simulation;
import org.ridgeline.simulate.lidar.Flight;
import org.ridgeline.simulate.lidar.ForwardLaser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ridgeline simulate}. */
@Command(
        name = "simulate",
        description = "Makes test data with known truth.",
        subcommands = {
            SimulateCommand.TownCommand.class,
            SimulateCommand.LidarCommand.class,
            SimulateInsarCommand.class,
            SimulateCommand.PhotosCommand.class
        },
        footer = {"%nExample:", "  ridgeline simulate lidar --density 4 -o survey"})
final class SimulateCommand {
    /** What the subcommands share. */
    @SuppressWarnings("NullAway.Init") // picocli sets the fields
    abstract static class Simulator implements Runnable {
        @Spec
        CommandSpec spec;

        @Option(
                names = {"-o", "--output"},
                required = true,
                paramLabel = "DIR",
                description = "The folder to write to.")
        Path folder;

        @Option(names = "--seed", paramLabel = "N", description = "Which town. Default: 1, that of the demo.")
        long seed = Demo.SEED;

        @Mixin
        ThreadsOption threads;

        abstract List<Path> write(Progress progress);

        @Override
        public void run() {
            for (Path file : write(new ConsoleProgress(spec.commandLine().getErr()))) {
                spec.commandLine().getOut().println("Wrote " + file);
            }
        }
    }

    @Command(
            name = "town",
            description = "Generates a small town: its true buildings as CityJSONSeq, and its footprints.",
            footer = {"%nExample:", "  ridgeline simulate town --seed 7 -o truth"})
    static final class TownCommand extends Simulator {
        @Override
        List<Path> write(Progress progress) {
            return Simulation.town(seed, folder, progress);
        }
    }

    @Command(
            name = "lidar",
            description = "Scans a generated town from the air: a LAS file per strip, and the footprints.",
            footer = {"%nExample:", "  ridgeline simulate lidar --seed 7 --density 4 -o survey"})
    static final class LidarCommand extends Simulator {
        @Option(
                names = "--density",
                paramLabel = "N",
                description = "Pulses per square metre, 0.1 to 50. Default: ${DEFAULT-VALUE}.")
        double density = Flight.USUAL_DENSITY;

        @Option(
                names = "--noise",
                paramLabel = "METRES",
                description = "The standard deviation of the ranges. Default: ${DEFAULT-VALUE}.")
        double noise = Flight.USUAL_NOISE;

        @Option(names = "--unclassified", description = "Give the points no classes.")
        boolean unclassified;

        @Option(
                names = "--forward",
                description =
                        "Look 45° ahead, cross the town four ways, and write the trajectory. The next three imply it.")
        boolean forward;

        @Option(
                names = "--boresight",
                split = ",",
                paramLabel = "ROLL,PITCH,YAW",
                hideParamSyntax = true,
                description = "The scanner's error in degrees, each up to 2.")
        double @Nullable [] boresight;

        @Option(
                names = "--shift",
                split = ",",
                paramLabel = "X,Y,Z",
                hideParamSyntax = true,
                description = "The last strip's navigation error in metres, each up to 5.")
        double @Nullable [] shift;

        @Option(
                names = "--epoch",
                paramLabel = "N",
                description = "1 to 20. Each epoch lacks another twentieth of the buildings.")
        int epoch;

        @Override
        List<Path> write(Progress progress) {
            Flight flight = new Flight(density, noise, !unclassified);
            if (epoch < 0 || epoch > 20) {
                throw new InputException("--epoch", epoch + " is out of range", "Give 1 to 20.");
            } else if (!forward && boresight == null && shift == null && epoch == 0) {
                return Simulation.lidar(seed, flight, folder, threads.count(), progress);
            }
            double[] angles = three("--boresight", boresight, 2);
            ForwardLaser.Errors errors =
                    new ForwardLaser.Errors(new Boresight(angles[0], angles[1], angles[2]), three("--shift", shift, 5));
            return Simulation.forward(seed, epoch, flight, errors, folder, threads.count(), progress);
        }

        private static double[] three(String option, double @Nullable [] values, int most) {
            if (values != null
                    && (values.length != 3 || !Arrays.stream(values).allMatch(value -> Math.abs(value) <= most))) {
                throw new InputException(
                        option, "it needs three numbers from -" + most + " to " + most, "Write them as 0.1,-0.2,0.3.");
            }
            return values == null ? new double[3] : values;
        }
    }

    @Command(
            name = "photos",
            description =
                    "Photographs a generated town in known colours: oblique images with their poses, an orthophoto, the model, its trees and its terrain.",
            footer = {"%nExample:", "  ridgeline simulate photos --count 45 --megapixels 6 -o flight"})
    static final class PhotosCommand extends Simulator {
        @Option(names = "--count", paramLabel = "N", description = "How many photos. Default: ${DEFAULT-VALUE}.")
        int count = 45;

        @Option(
                names = "--megapixels",
                paramLabel = "N",
                description = "Of each, 0.1 to 50. Default: ${DEFAULT-VALUE}.")
        double megapixels = 6;

        @Override
        List<Path> write(Progress progress) {
            return PhotoSimulation.write(seed, count, megapixels, folder, threads.count(), progress);
        }
    }
}
