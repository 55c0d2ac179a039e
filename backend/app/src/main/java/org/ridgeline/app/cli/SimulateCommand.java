package org.ridgeline.app.cli;

import java.nio.file.Path;
import java.util.List;
import org.ridgeline.model.Progress;
import org.ridgeline.pipeline.Demo;
import org.ridgeline.pipeline.Simulation;
import org.ridgeline.simulate.lidar.Flight;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ridgeline simulate}. */
@Command(
        name = "simulate",
        description = "Makes test data with known truth.",
        subcommands = {SimulateCommand.TownCommand.class, SimulateCommand.LidarCommand.class},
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

        @Override
        List<Path> write(Progress progress) {
            return Simulation.lidar(seed, new Flight(density, noise, !unclassified), folder, threads.count(), progress);
        }
    }
}
