package org.ridgeline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code --map}. */
final class MapOption {
    @Option(
            names = "--map",
            paramLabel = "FILE",
            description =
                    "Streets, water and green from OSM, BGT, ALKIS, or polygons and lines with a class. It may be repeated.")
    List<Path> files = new ArrayList<>();

    /** Only a map lets a command do without the files of its parameter. */
    void requireOr(List<Path> others, CommandSpec spec) {
        if (files.isEmpty() && others.isEmpty()) {
            ArgSpec parameter = spec.positionalParameters().get(0);
            throw new MissingParameterException(
                    spec.commandLine(), parameter, "Missing required parameter: '" + parameter.paramLabel() + "'");
        }
    }
}
