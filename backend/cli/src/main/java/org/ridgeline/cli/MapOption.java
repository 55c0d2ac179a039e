package org.ridgeline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** {@code --map}. */
final class MapOption {
    @Option(
            names = "--map",
            paramLabel = "FILE",
            description =
                    "Streets, water and green from OSM, BGT, ALKIS, or polygons and lines with a class. It may be repeated.")
    List<Path> files = new ArrayList<>();
}
