package org.ridgeline.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.SparkConf;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.cli.EngineCommands;
import org.ridgeline.model.TestData;

/** Spark gives the bytes that the local engine gives. */
@Timeout(600)
class SparkIT {
    @TempDir
    Path folder;

    private final StringWriter said = new StringWriter();

    @BeforeAll
    static void quiet() {
        System.setProperty("log4j2.configurationFile", "org/ridgeline/cluster/errors-only.properties");
    }

    @Test
    void onTwoWorkersOfWhichOneIsKilled() throws Exception {
        Path site = TestData.path("lidar/gothenburg");
        Path points = Files.createDirectory(folder.resolve("a survey"));
        for (Path file : files(site)) {
            if (file.toString().endsWith(".laz")) {
                Files.copy(site.resolve(file), points.resolve(file));
            }
        }
        SparkConf conf = new SparkConf()
                .set("spark.ui.enabled", "false")
                .set("spark.scheduler.minRegisteredResourcesRatio", "1")
                .set("spark.scheduler.maxRegisteredResourcesWaitingTime", "300s")
                .set("spark.cores.max", "2")
                .set("spark.executor.extraJavaOptions", Standalone.QUICK_START + " -XX:+UseSerialGC");
        try (Standalone cluster = new Standalone(folder);
                Session session = new Session(conf)) {
            String survey = "file://" + points;
            String footprints = site.resolve("footprints.geojson").toString();
            Set<String> busy = ConcurrentHashMap.newKeySet();
            AtomicBoolean armed = new AtomicBoolean();
            AtomicInteger lost = new AtomicInteger();
            session.context(cluster.url(), 2).sc().addSparkListener(new SparkListener() {
                @Override
                public void onTaskStart(SparkListenerTaskStart start) {
                    if (armed.get() && busy.add(start.taskInfo().executorId()) && busy.size() == 2) {
                        cluster.killOne();
                    }
                }

                @Override
                public void onTaskEnd(SparkListenerTaskEnd end) {
                    lost.addAndGet(end.reason() instanceof ExecutorLostFailure ? 1 : 0);
                }
            });

            assertSame(session, "classes.las", "classify", survey + "/*.laz", "--crs", "EPSG:3006");
            armed.set(true);
            assertSame(
                    session,
                    "city.city.jsonl",
                    "reconstruct",
                    survey,
                    "--footprints",
                    footprints,
                    "--crs",
                    "EPSG:3006");
            assertThat(lost).as("tasks that the killed worker had").hasPositiveValue();
            assertSame(
                    session,
                    "tiles",
                    "tiles",
                    "--buildings-only",
                    folder.resolve("local/city.city.jsonl").toString());
            assertSame(
                    session,
                    "textured",
                    "tiles",
                    "--buildings-only",
                    TestData.path("citymodels/rotterdam-textured").toString(),
                    "--crs",
                    "EPSG:7415");
            Path roads = Files.writeString(folder.resolve("roads.geojson"), """
                    {"type": "Feature", "crs": {"type": "name", "properties": {"name": "EPSG:28992"}}, "properties": {"class": "primary"},
                     "geometry": {"type": "LineString", "coordinates": [[84700, 447400], [85100, 447500]]}}""");
            assertSame(
                    session,
                    "noise.csv",
                    "analyse",
                    "noise-map",
                    TestData.path("citymodels/delft-3dfier-lod1.city.json").toString(),
                    "--crs",
                    "EPSG:7415",
                    "--roads",
                    roads.toString(),
                    "--cell",
                    "40");
        }
        assertThat(said.toString())
                .contains("Spark makes classes", "Spark makes roofs", "Spark makes tiles", "Spark makes analysis");
    }

    @Test
    void throughSparkSubmit() throws Exception {
        String model = TestData.path("citymodels/3dbag-two-buildings.city.json").toString();
        runLocally(List.of("tiles", model, "-o", folder.resolve("local").toString()));
        Path log = folder.resolve("log");
        Process submit = new ProcessBuilder(
                        Standalone.JAVA,
                        Standalone.QUICK_START,
                        "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                        "-cp",
                        Standalone.CLUSTER.resolve("spark/jars") + "/*",
                        "org.apache.spark.deploy.SparkSubmit",
                        "--master",
                        "local[1]",
                        Standalone.CLUSTER.resolve("ridgeline-cluster.jar").toString(),
                        "tiles",
                        model,
                        "-o",
                        folder.resolve("spark").toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();

        assertThat(submit.waitFor()).as(Files.readString(log)).isZero();
        assertThat(Files.readString(log)).contains("Spark makes tiles");
        assertSameFiles(folder.resolve("local"), folder.resolve("spark"));
    }

    @Test
    void anAddressThatLeadsNowhereIsBadInput() {
        try (Session session = new Session(new SparkConf())) {
            for (String address : List.of("file://" + folder + "/none.laz", "nosuchscheme://a/b.laz")) {
                assertThat(SparkMain.run(
                                List.of("classify", address, "-o", "out.las"), session, new PrintWriter(said, true)))
                        .isEqualTo(2);
            }
        }
        assertThat(said.toString()).contains("none.laz: there is no such file", "b.laz: it cannot be reached");
    }

    @Test
    void anInputIsNotOverwritten() throws IOException {
        String address = "file://" + Files.writeString(folder.resolve("a.las"), "LASF");
        try (Session session = new Session(new SparkConf())) {
            assertThat(SparkMain.run(List.of("classify", address, "-o", address), session, new PrintWriter(said, true)))
                    .isEqualTo(2);
        }
        assertThat(said.toString()).contains("also an input");
    }

    /** Spark writes to an address, and the local engine reads the plain paths. */
    private void assertSame(Session session, String output, String... command) throws IOException {
        Path local = Files.createDirectories(folder.resolve("local"));
        Path spark = Files.createDirectories(folder.resolve("spark"));
        runLocally(Stream.concat(
                        Stream.of(command),
                        Stream.of("-o", local.resolve(output).toString()))
                .map(argument -> argument.replace("file://", "").replace("/*.laz", ""))
                .toList());
        List<String> arguments = new ArrayList<>(List.of(command));
        arguments.add("--output=file://" + spark.resolve(output));

        assertThat(SparkMain.run(arguments, session, new PrintWriter(said, true)))
                .as(said.toString())
                .isZero();
        assertSameFiles(local, spark);
    }

    private static void runLocally(List<String> arguments) {
        StringWriter messages = new StringWriter();
        int status = EngineCommands.commandLine((master, work, threads) -> null)
                .setErr(new PrintWriter(messages))
                .execute(arguments.toArray(String[]::new));
        assertThat(status).as(messages.toString()).isZero();
    }

    private static void assertSameFiles(Path expected, Path actual) throws IOException {
        assertThat(files(actual)).isNotEmpty().isEqualTo(files(expected));
        for (Path file : files(expected)) {
            assertThat(Files.mismatch(expected.resolve(file), actual.resolve(file)))
                    .as(file.toString())
                    .isEqualTo(-1);
        }
    }

    private static List<Path> files(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(Files::isRegularFile)
                    .map(root::relativize)
                    .sorted()
                    .toList();
        }
    }
}
