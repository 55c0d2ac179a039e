package org.ridgeline.pipeline.planning;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.TrafficChange;
import org.ridgeline.analysis.scene.TreeChange;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.formats.geotiff.GeoTiff;
import org.ridgeline.formats.terrain.LayersFile;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.city.FileCity;
import org.ridgeline.pipeline.ingest.Rasters;
import org.ridgeline.pipeline.models.ModelFiles;

/**
 * A city and a variant of it, read from files for one command.
 *
 * @param revision the files' names and a digest of their contents
 * @param release closes the archives that its layers are read from
 */
public record CityFiles(CityScenes city, Variant variant, String revision, List<Message> notes, Runnable release)
        implements AutoCloseable {
    /** In metres: how far around the buildings the terrain is read. */
    private static final double MARGIN = 2000;

    /** A variant's building replaces one of the same id that it stands on. Without models, the terrain is all there is. */
    public static CityFiles read(
            List<Path> models,
            @Nullable String crs,
            @Nullable Path terrain,
            List<Path> variants,
            List<String> demolished) {
        return read(models, crs, terrain, true, variants, demolished);
    }

    /** As above. Without {@code ownTrees}, those that came with the models are left out. */
    public static CityFiles read(
            List<Path> models,
            @Nullable String crs,
            @Nullable Path terrain,
            boolean ownTrees,
            List<Path> variants,
            List<String> demolished) {
        if (models.isEmpty()) {
            return with(
                    bareTerrain(terrain, crs),
                    Stream.ofNullable(terrain).toList(),
                    variants,
                    demolished,
                    List.of(),
                    () -> {});
        }
        ModelFiles files = ModelFiles.open(models, crs);
        try {
            CityModel.Layers city = withBuildings(files, models.get(0), terrain);
            Stream<Path> layers = files.layers().stream()
                    .flatMap(found -> found.files().stream())
                    .filter(file -> models.stream().map(LayersFile::beside).anyMatch(file::equals));
            return with(
                    new CityScenes(ownTrees ? city : city.withTrees(CityLayer.empty())),
                    Stream.of(models.stream(), layers, Stream.ofNullable(terrain))
                            .flatMap(paths -> paths)
                            .distinct()
                            .toList(),
                    variants,
                    demolished,
                    files.notes(),
                    files::close);
        } catch (RuntimeException e) {
            files.close();
            throw e;
        }
    }

    /** The variant of another file, in the same city. */
    public Variant variantOf(Path file, List<String> demolished) {
        return variant(city, List.of(file), demolished, new ArrayList<>());
    }

    @Override
    public void close() {
        release.run();
    }

    private static CityFiles with(
            CityScenes city,
            List<Path> sources,
            List<Path> variants,
            List<String> demolished,
            List<Message> said,
            Runnable release) {
        List<Message> notes = new ArrayList<>(said);
        return new CityFiles(city, variant(city, variants, demolished, notes), revision(sources), notes, release);
    }

    private static Variant variant(CityScenes city, List<Path> variants, List<String> demolished, List<Message> notes) {
        Set<String> ids = city.index().stream().map(BuildingLayer.Entry::id).collect(Collectors.toSet());
        demolished.stream().filter(id -> !ids.contains(id)).findFirst().ifPresent(id -> {
            throw new InputException(
                    "--demolish", Message.of("analysis.modelNoBuilding", id), Message.of("analysis.checkId"));
        });
        List<Building> added = new ArrayList<>();
        List<TrafficChange> traffic = new ArrayList<>();
        List<TreeChange> trees = new ArrayList<>();
        for (Path file : variants) {
            List<TreeChange> green = VariantFile.trees(file, city);
            trees.addAll(green);
            List<TrafficChange> changes = VariantFile.traffic(file, city);
            traffic.addAll(changes);
            List<Building> proposed = VariantFile.read(file, city);
            if ((proposed.isEmpty() && changes.isEmpty() && green.isEmpty())
                    || proposed.stream()
                            .anyMatch(building -> building.bounds()
                                            .envelope()
                                            .distance(city.bounds().envelope())
                                    > 5000)) {
                throw new InputException(
                        file.toString(),
                        Message.of("analysis.noBuildingOne"),
                        Message.of("analysis.giveBuildings", city.system().code()));
            }
            proposed.forEach(building -> added.add(distinct(building, city, demolished, notes)));
        }
        Set<String> gone = Stream.concat(demolished.stream(), added.stream().map(Building::id))
                .filter(ids::contains)
                .collect(Collectors.toSet());
        return new Variant(added, gone, traffic, trees);
    }

    /** Layers often number their features from 1, so an id alone must not take away a building elsewhere. */
    private static Building distinct(Building proposed, CityScenes city, List<String> demolished, List<Message> notes) {
        if (demolished.contains(proposed.id())
                || city.index().stream()
                        .noneMatch(entry -> entry.id().equals(proposed.id())
                                && !entry.bounds()
                                        .envelope()
                                        .intersects(proposed.bounds().envelope()))) {
            return proposed;
        }
        notes.add(Message.of("analysis.variantsBuildingId", proposed.id()));
        return proposed.withId(proposed.id() + " (proposed)");
    }

    /** A {@code terrain} stands over the one that came with the models. */
    private static CityModel.Layers withBuildings(ModelFiles models, Path first, @Nullable Path terrain) {
        List<Building> buildings = new ArrayList<>();
        CityModel.Layers city = FileCity.read(models, buildings::add, () -> BuildingLayer.of(buildings));
        Bounds bounds = buildings.stream().map(Building::bounds).reduce(Bounds.EMPTY, Bounds::union);
        if (bounds.isEmpty()) {
            throw new InputException(
                    first.toString(), Message.of("analysis.holdsNoBuilding"), Message.of("analysis.giveModelLod"));
        }
        return terrain == null
                ? city
                : city.withTerrain(Rasters.terrain(
                        terrain,
                        models.system(),
                        Plans.box(bounds.envelope(), MARGIN).getEnvelopeInternal()));
    }

    private static CityScenes bareTerrain(@Nullable Path terrain, @Nullable String crs) {
        if (terrain == null) {
            throw new InputException(
                    "MODEL", Message.of("analysis.noCityModel"), Message.of("analysis.nameOneTerrain"));
        }
        try (GeoTiff tiff = Rasters.open(terrain)) {
            Coordinate centre = tiff.grid().envelope().centre();
            CoordinateSystem own = tiff.system()
                    .or(() -> Optional.ofNullable(crs).map(name -> CoordinateSystem.parse(name, "--crs")))
                    .orElseThrow(() -> new InputException(
                            terrain.toString(),
                            Message.of("analysis.namesNoCoordinate"),
                            Message.of("analysis.giveCrs")));
            CoordinateSystem system = own.metric(centre.x, centre.y);
            return new CityScenes(CityModel.of(system, BuildingLayer.of(List.of()))
                    .withTerrain(Rasters.terrain(terrain, system, new Envelope(-1e9, 1e9, -1e9, 1e9))));
        }
    }

    private static String revision(List<Path> paths) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (Path path : paths) {
                try (Stream<Path> files = Files.walk(path.toRealPath())) {
                    for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
                            in.transferTo(OutputStream.nullOutputStream());
                        }
                    }
                }
            }
            return paths.stream()
                            .limit(4)
                            .map(path -> String.valueOf(path.getFileName()))
                            .collect(Collectors.joining(", "))
                    + (paths.size() > 4 ? ", …" : "") + " (SHA-256 "
                    + HexFormat.of().formatHex(digest.digest(), 0, 6) + ")";
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
