package org.ridgeline.app.cli;

import java.nio.file.Path;
import org.ridgeline.app.settings.DataFolder;
import picocli.CommandLine.Option;

/** {@code --data}. */
final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder of the database and the uploads. Default: ${DEFAULT-VALUE}.")
    Path data = Path.of("ridgeline-data");

    DataFolder folder() {
        return new DataFolder(data);
    }
}
