package org.ridgeline.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.InputException;
import org.ridgeline.pipeline.engine.Engine;
import picocli.CommandLine.Option;

/** {@code --engine}. Spark's libraries clash with the server's, so with Spark the whole command runs in a process of its own. */
final class EngineOption {
    enum Kind {
        LOCAL,
        SPARK
    }

    /** What Spark reaches into on Java 17. */
    private static final List<String> OPENED = List.of(
            "java.lang",
            "java.lang.invoke",
            "java.io",
            "java.net",
            "java.nio",
            "java.util",
            "java.util.concurrent",
            "sun.nio.ch",
            "sun.security.action");

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "local (default), or spark. With spark, files may be Hadoop addresses such as hdfs://...")
    Kind kind = Kind.LOCAL;

    @Option(
            names = "--master",
            paramLabel = "URL",
            description = "Spark's master. Default: Spark's own setting, or this machine.")
    @Nullable
    String master;

    @Option(
            names = "--work",
            paramLabel = "URI",
            description = "A folder that all of Spark's workers reach. Default: that of the output.")
    @Nullable
    String work;

    /** Only in Spark's process. */
    @Nullable
    Engine engine;

    /** Whether the command is to be handed over by {@link #runWithSpark}. */
    boolean needsSpark() {
        if (kind == Kind.LOCAL && (master != null || work != null)) {
            throw new InputException(
                    master != null ? "--master" : "--work", "it is for Spark", "Add --engine spark, or leave it out.");
        }
        return kind == Kind.SPARK;
    }

    /** Returns the exit status. */
    static int runWithSpark(List<String> arguments) {
        Path cluster = Path.of(Objects.requireNonNullElse(
                System.getenv("RIDGELINE_CLUSTER"),
                Path.of(System.getProperty("ridgeline.home", "."), "cluster").toString()));
        Path spark = Path.of(Objects.requireNonNullElse(
                System.getenv("SPARK_HOME"), cluster.resolve("spark").toString()));
        if (!Files.isDirectory(spark.resolve("jars"))) {
            throw new InputException(
                    "--engine spark",
                    "Spark was not found in " + spark,
                    "Unpack Apache Spark 4, and name its folder in SPARK_HOME.");
        }
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        OPENED.forEach(name -> command.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
        List<String> classPath = Stream.of(
                        Stream.of(spark.resolve("conf").toString(), spark.resolve("jars") + File.separator + "*"),
                        Stream.ofNullable(System.getenv("HADOOP_CONF_DIR")),
                        Stream.of(cluster.resolve("ridgeline-cluster.jar").toString()))
                .flatMap(entries -> entries)
                .toList();
        command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), "org.ridgeline.cluster.SparkMain"));
        command.addAll(arguments);
        try {
            Process process = new ProcessBuilder(command).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
            return process.onExit().join().exitValue();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
