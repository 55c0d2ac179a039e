package org.ridgeline.cluster;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import org.apache.spark.SparkConf;
import org.ridgeline.cli.EngineCommands;
import org.ridgeline.model.InputException;
import picocli.CommandLine;

/** The driver of {@code --engine spark}, and the main class for spark-submit. It takes the arguments of {@code ridgeline}. */
public final class SparkMain {
    private SparkMain() {}

    public static void main(String... args) {
        if (System.getProperty("spark.submit.deployMode") == null) {
            // Started by the launcher, whose user wants its progress and not Spark's log.
            System.getProperties()
                    .putIfAbsent("log4j2.configurationFile", "org/ridgeline/cluster/errors-only.properties");
        }
        int status;
        try (Session session = new Session(new SparkConf())) {
            status = run(List.of(args), session, new PrintWriter(System.err, true, Charset.defaultCharset()));
        }
        if (status != 0) {
            System.exit(status);
        }
    }

    /** Returns the exit status. */
    static int run(List<String> args, Session session, PrintWriter err) {
        try (Staging staging = new Staging(session.hadoop())) {
            List<String> local = staging.fetch(args);
            int status = EngineCommands.commandLine((master, work, threads) -> new SparkEngine(
                            () -> session.context(master, threads),
                            session.hadoop(),
                            () -> staging.workFolder(work),
                            threads,
                            err))
                    .setErr(err)
                    .execute(local.toArray(String[]::new));
            if (status == 0) {
                staging.deliver(err);
            }
            return status;
        } catch (InputException problem) {
            err.println("ridgeline: " + problem.getMessage());
            return CommandLine.ExitCode.USAGE;
        }
    }
}
