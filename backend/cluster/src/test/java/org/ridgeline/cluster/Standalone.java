package org.ridgeline.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.master.Master$;
import org.apache.spark.rpc.RpcEnv;

/** A standalone master in this process, and two worker processes of one core each, all on loopback. */
final class Standalone implements AutoCloseable {
    static final Path CLUSTER = Path.of("target", "cluster").toAbsolutePath();
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    private final RpcEnv master;
    private final List<Process> workers = new ArrayList<>();

    Standalone(Path folder) throws IOException {
        SparkConf conf = new SparkConf().set("spark.master.rest.enabled", "false");
        master = Master$.MODULE$.startRpcEnvAndEndpoint("127.0.0.1", 0, 0, conf)._1();
        for (String name : List.of("one", "other")) {
            Path own = Files.createDirectory(folder.resolve(name));
            ProcessBuilder worker = new ProcessBuilder(
                            JAVA,
                            QUICK_START,
                            "-XX:+UseSerialGC",
                            "-cp",
                            CLUSTER.resolve("spark/jars") + "/*",
                            "org.apache.spark.deploy.worker.Worker",
                            "--host",
                            "127.0.0.1",
                            "--webui-port",
                            "0",
                            "--cores",
                            "1",
                            "--memory",
                            "1g",
                            "--work-dir",
                            own.toString(),
                            url())
                    .redirectErrorStream(true)
                    .redirectOutput(Path.of("target", "worker-" + name + ".log").toFile());
            worker.environment()
                    .putAll(Map.of(
                            "SPARK_HOME",
                            CLUSTER.resolve("spark").toString(),
                            "SPARK_SCALA_VERSION",
                            "2.13",
                            "SPARK_LOCAL_DIRS",
                            own.toString(),
                            "JAVA_HOME",
                            System.getProperty("java.home")));
            workers.add(worker.start());
        }
    }

    String url() {
        return master.address().toSparkURL();
    }

    /** As if its machine had failed: with its executor, and without a word. */
    void killOne() {
        kill(workers.get(0));
    }

    private static void kill(Process worker) {
        List<ProcessHandle> executors = worker.descendants().toList();
        worker.destroyForcibly();
        executors.forEach(ProcessHandle::destroyForcibly);
        worker.onExit().join();
    }

    @Override
    public void close() {
        workers.forEach(Standalone::kill);
        master.shutdown();
    }
}
