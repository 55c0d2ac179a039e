package org.ridgeline.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.imports.GivenFiles;
import org.ridgeline.app.serve.Address;
import org.ridgeline.app.serve.Server;
import org.ridgeline.app.store.Source;
import org.ridgeline.cli.CrsOption;
import org.ridgeline.cli.ThreadsOption;
import org.ridgeline.model.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ridgeline serve}. */
@Command(
        name = "serve",
        description = "Serves the viewer, the administration page and the HTTP API. An empty server makes a demo town.",
        sortOptions = false,
        footer = {
            "%nEnvironment:",
            "  RIDGELINE_ADMIN_TOKEN    the administrator's token; by default one is made",
            "  RIDGELINE_DATABASE_URL   postgresql://USER:PASSWORD@HOST:PORT/DATABASE, in",
            "                           place of the embedded database",
            "  RIDGELINE_DATABASE_PASSWORD",
            "                           its password, in place of the URL's",
            "  RIDGELINE_MAX_UPLOAD_MB  the largest upload; by default 20000",
            "  RIDGELINE_TILE_CACHE_MB  the disk space for cached tiles; by default 4000",
            "%nExample:",
            "  ridgeline serve tiles/*.laz footprints.geojson --crs EPSG:7415"
        })
public final class ServeCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            description =
                    "City models, surface rasters, or points and footprints, with any terrain files, orthophotos and oriented photos; or folders or zips of them. They become one published"
                            + " dataset, which stays after a restart.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--port", paramLabel = "PORT", description = "Default: ${DEFAULT-VALUE}.")
    int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Where to listen; 0.0.0.0 lets other machines in. Default: ${DEFAULT-VALUE}.")
    String host = "127.0.0.1";

    @Mixin
    DataOption data = new DataOption();

    @Mixin
    CrsOption crs = new CrsOption();

    @Option(
            names = "--id-field",
            paramLabel = "NAME",
            description = "The footprint attribute that identifies a building. Default: id.")
    @Nullable
    String idField;

    @Option(names = "--add-missing", description = "Add the buildings that the footprints lack.")
    boolean addMissing;

    @Option(names = "--point-colours", description = "Texture roofs and ground with the points' colours.")
    boolean pointColours;

    @Option(
            names = "--add-to",
            paramLabel = "DATASET",
            description = "Add the files to this dataset, as more map sheets.")
    @Nullable
    String addTo;

    @Option(
            names = "--revise",
            paramLabel = "DATASET",
            description = "Make the files this dataset's next revision; buildings that they lack go.")
    @Nullable
    String revise;

    @Mixin
    ThreadsOption threads = new ThreadsOption();

    @Override
    public Integer call() throws IOException {
        int threadCount = threads.count();
        Address address = new Address(host, port);
        address.checkFree();
        if (files.isEmpty() && (crs.name() != null || idField != null || addMissing || pointColours)) {
            throw new InputException(
                    pointColours
                            ? "--point-colours"
                            : addMissing ? "--add-missing" : idField == null ? "--crs" : "--id-field",
                    "it describes files, and none are given",
                    "Name the points and footprints too, or leave it out.");
        }
        GivenFiles.Target target = target();
        GivenFiles given = files.isEmpty() ? null : GivenFiles.check(files, crs.name(), idField, target);
        if (given != null && pointColours) {
            given = given.usingPointColours();
        }
        return Server.run(
                address, data.folder(), threadCount, given != null && addMissing ? given.addingMissing() : given);
    }

    private GivenFiles.@Nullable Target target() {
        if ((addTo != null && revise != null) || (files.isEmpty() && (addTo != null || revise != null))) {
            throw new InputException(
                    addTo != null ? "--add-to" : "--revise",
                    files.isEmpty() ? "no files are given" : "it cannot go with --revise",
                    "Name files, and one of the two options.");
        }
        return addTo != null
                ? new GivenFiles.Target(addTo, Source.Mode.ADD)
                : revise != null ? new GivenFiles.Target(revise, Source.Mode.REPLACE) : null;
    }
}
