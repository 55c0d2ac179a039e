package org.ridgeline.cluster;

import java.io.File;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.InputException;

/** The connection to Spark. It is made when the first block needs it, so that bad input holds no cluster. */
final class Session implements AutoCloseable {
    private final SparkConf conf;
    private @Nullable JavaSparkContext context;

    Session(SparkConf conf) {
        this.conf = conf;
    }

    /** With the settings named spark.hadoop.… too. */
    Configuration hadoop() {
        return SparkHadoopUtil.get().newConfiguration(conf);
    }

    JavaSparkContext context(@Nullable String master, int threads) {
        if (context == null) {
            conf.setIfMissing("spark.app.name", "Ridgeline");
            conf.setMaster(master != null ? master : conf.get("spark.master", "local[" + threads + "]"));
            if (conf.get("spark.master").startsWith("local")) {
                conf.setIfMissing("spark.driver.host", "127.0.0.1").setIfMissing("spark.ui.enabled", "false");
            }
            context = connect();
        }
        return context;
    }

    private JavaSparkContext connect() {
        try {
            JavaSparkContext connected = new JavaSparkContext(conf);
            if (!connected.isLocal()) {
                ownJars().forEach(jar -> connected.addJar(jar.toURI().toString()));
            }
            return connected;
        } catch (Exception e) { // Scala throws checked exceptions undeclared.
            if (e instanceof SparkException || e instanceof IllegalStateException) {
                throw new InputException(
                        "--master " + conf.get("spark.master"),
                        "Spark cannot use it (" + e.getMessage() + ")",
                        "Give one such as spark://HOST:7077 or local[4], and check that it runs.");
            }
            throw e;
        }
    }

    /** This jar, and those in the folder lib beside it. */
    private static Stream<File> ownJars() {
        try {
            File own = new File(Session.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            File[] libraries = new File(own.getParentFile(), "lib").listFiles();
            return Stream.concat(
                            Stream.of(own),
                            Arrays.stream(Objects.requireNonNullElse(libraries, new File[0]))
                                    .sorted())
                    .filter(file -> file.getName().endsWith(".jar"));
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        if (context != null) {
            context.close();
        }
    }
}
