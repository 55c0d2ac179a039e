package org.ridgeline.e2e;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ridgeline.model.TestData;

/** The real survey of Delft's centre. */
final class Delft {
    static final int BUILDINGS = 160;

    private Delft() {}

    /** Starts a server that imports it. */
    static Server serve(Path data) throws IOException {
        Stream<String> files = TestData.files("lidar/delft", "*.{laz,geojson}").stream()
                .map(file -> file.toAbsolutePath().toString());
        return new Server(
                data, Stream.concat(files, Stream.of("--crs", "EPSG:7415")).toArray(String[]::new));
    }
}
