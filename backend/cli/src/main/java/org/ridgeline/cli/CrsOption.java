package org.ridgeline.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --crs} option of the commands that read coordinates. */
public final class CrsOption {
    @Option(names = "--crs", paramLabel = "EPSG:n", description = "The coordinate system of inputs that carry none.")
    @Nullable
    String name;

    @Nullable
    public String name() {
        return name;
    }
}
