package org.ridgeline.e2e;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ridgeline.model.TestData;

/** The real survey of Delft's centre. */
final class Delft {
    static final int BUILDINGS = 160;

    private Delft() {}

    /** Starts a server that imports it, and any more files. */
    static Server serve(Path data, Path... more) throws IOException {
        Stream<String> files = Stream.concat(TestData.files("lidar/delft", "*.{laz,geojson}").stream(), Stream.of(more))
                .map(file -> file.toAbsolutePath().toString());
        return new Server(
                data, Stream.concat(files, Stream.of("--crs", "EPSG:7415")).toArray(String[]::new));
    }
}
