package org.ridgeline.app.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.ridgeline.formats.packed.StoredJson;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.model.globe.Ellipsoid;
import org.ridgeline.tiles.globe.Georeference;

/**
 * Where a point of a dataset lay on the globe when things were stored in degrees. A better datum shift or geoid moves
 * the dataset, and this tells how far. It is stored as JSON: add fields, never rename them.
 *
 * @param height of the dataset's zero above the ellipsoid
 */
record Anchor(String crs, double x, double y, double longitude, double latitude, double height) {
    private static final String FILE = "anchor.json";

    /** In metres. */
    private static final double SLIGHTEST = 0.01;

    static Anchor now(String crs, double x, double y) {
        CoordinateSystem system = CoordinateSystem.parse(crs);
        double[] place = system.toWgs84(x, y);
        return new Anchor(crs, x, y, place[0], place[1], new Georeference(system).datumHeight(place[0], place[1]));
    }

    /** A dataset without an anchor was placed by proj4j's own table, and without PROJ's geoids. */
    static Anchor byProj4j(String crs, double x, double y) {
        CoordinateSystem system = CoordinateSystem.parse(crs);
        CRSFactory table = new CRSFactory();
        try {
            ProjCoordinate place = new CoordinateTransformFactory()
                    .createTransform(
                            table.createFromName(
                                    "EPSG:" + system.horizontalCode().orElseThrow()),
                            table.createFromName("EPSG:4326"))
                    .transform(new ProjCoordinate(x, y), new ProjCoordinate());
            return new Anchor(
                    crs,
                    x,
                    y,
                    place.x,
                    place.y,
                    Georeference.withoutInstalledGeoids(system).datumHeight(place.x, place.y));
        } catch (Proj4jException | IllegalStateException notInItsTable) {
            return now(crs, x, y);
        }
    }

    /** That of a folder of tiles, which has one only if the dataset has moved since they were made. */
    static Optional<Anchor> of(Path folder) {
        try {
            return Files.exists(folder.resolve(FILE))
                    ? Optional.of(StoredJson.read(Files.readString(folder.resolve(FILE)), Anchor.class))
                    : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void leaveIn(Path folder) throws IOException {
        if (of(folder).isEmpty()) {
            DiskFiles.write(folder.resolve(FILE), partial -> Files.writeString(partial, StoredJson.write(this)));
        }
    }

    /** What longitudes, latitudes and ellipsoidal heights have gained since. */
    double[] drift() {
        Anchor now = now(crs, x, y);
        return new double[] {
            Math.IEEEremainder(now.longitude - longitude, 360), now.latitude - latitude, now.height - height
        };
    }

    /** The same in Earth-centred metres. */
    double[] translation() {
        Anchor now = now(crs, x, y);
        double[] from = Ellipsoid.position(longitude, latitude, height);
        double[] to = Ellipsoid.position(now.longitude, now.latitude, now.height);
        return new double[] {to[0] - from[0], to[1] - from[1], to[2] - from[2]};
    }

    boolean hasDrifted() {
        double[] move = translation();
        return Math.hypot(Math.hypot(move[0], move[1]), move[2]) >= SLIGHTEST;
    }
}
