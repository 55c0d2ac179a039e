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
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.analysis.proposal.Built;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.CitySource;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.formats.geotiff.GeoTiff;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.ingest.Rasters;
import org.ridgeline.pipeline.ingest.TreeFiles;
import org.ridgeline.pipeline.models.ModelFiles;

/**
 * A city and a variant of it, read from files for one command.
 *
 * @param revision the files' names and a digest of their contents
 */
public record CityFiles(CityScenes city, Variant variant, String revision, List<Message> notes) {
    /** In metres: how far around the buildings the terrain is read. */
    private static final double MARGIN = 2000;

    /** A variant's building replaces one of the same id that it stands on. Without models, the terrain is all there is. */
    public static CityFiles read(
            List<Path> models,
            @Nullable String crs,
            @Nullable Path terrain,
            List<Path> variants,
            List<String> demolished) {
        List<Message> notes = new ArrayList<>();
        CityScenes city = models.isEmpty() ? bareTerrain(terrain, crs) : withBuildings(models, crs, terrain, notes);
        Set<String> ids = city.index().stream().map(CitySource.Entry::id).collect(Collectors.toSet());
        demolished.stream().filter(id -> !ids.contains(id)).findFirst().ifPresent(id -> {
            throw new InputException(
                    "--demolish", Message.of("analysis.modelNoBuilding", id), Message.of("analysis.checkId"));
        });
        List<Building> added = new ArrayList<>();
        for (Path file : variants) {
            List<Building> proposed = proposed(file, city);
            if (proposed.isEmpty()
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
        return new CityFiles(
                city,
                new Variant(added, gone),
                revision(Stream.concat(models.stream(), Stream.ofNullable(terrain))
                        .toList()),
                notes);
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

    private static CityScenes withBuildings(
            List<Path> paths, @Nullable String crs, @Nullable Path terrain, List<Message> notes) {
        try (ModelFiles models = ModelFiles.open(paths, crs)) {
            List<Building> buildings = models.readAll();
            notes.addAll(models.notes());
            Bounds bounds = buildings.stream().map(Building::bounds).reduce(Bounds.EMPTY, Bounds::union);
            if (bounds.isEmpty()) {
                throw new InputException(
                        paths.get(0).toString(),
                        Message.of("analysis.holdsNoBuilding"),
                        Message.of("analysis.giveModelLod"));
            }
            return new CityScenes(
                    CitySource.of(buildings),
                    models.system(),
                    terrain == null
                            ? null
                            : Rasters.terrain(
                                    terrain,
                                    models.system(),
                                    Plans.box(bounds.envelope(), MARGIN).getEnvelopeInternal()));
        }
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
            return new CityScenes(
                    CitySource.of(List.of()),
                    system,
                    Rasters.terrain(terrain, system, new Envelope(-1e9, 1e9, -1e9, 1e9)));
        }
    }

    private static List<Building> proposed(Path file, CityScenes city) {
        if (ProposalFiles.isCityModel(file)) {
            return ProposalFiles.buildings(file, city.system()).stream()
                    .filter(building -> !building.bounds().isEmpty())
                    .toList();
        }
        List<Proposal> proposals = FileKind.of(file) == FileKind.GEOJSON
                ? sketches(file, city.system())
                : List.of(Proposal.ofFile(String.valueOf(file.getFileName()), "model"));
        return proposals.stream()
                .map(proposal -> Built.of(proposal, city.ground(), id -> ProposalFiles.read(file, city))
                        .building())
                .toList();
    }

    private static List<Proposal> sketches(Path file, CoordinateSystem system) {
        List<Proposal> proposals = new ArrayList<>();
        for (Footprint feature : StudyInputFiles.polygons(file, system)) {
            Map<String, @Nullable Object> fields = feature.attributes();
            double height = fields.get("height") != null
                    ? TreeFiles.number(fields.get("height"))
                    : 3 * TreeFiles.number(fields.get("storeys"));
            if (Double.isNaN(height)) {
                throw new InputException(
                        file.toString(),
                        Message.of("analysis.featureNoHeight", feature.id()),
                        Message.of("analysis.giveOneNumber"));
            }
            for (Polygon polygon : Plans.polygons(feature.outline())) {
                if (polygon.getNumInteriorRing() > 0) {
                    throw new InputException(
                            file.toString(),
                            Message.of("analysis.featureCourtyard", feature.id()),
                            Message.of("analysis.divideIntoWings"));
                }
                proposals.add(Proposal.drawn(
                        feature.id(),
                        Arrays.stream(polygon.getCoordinates())
                                .map(corner -> new double[] {corner.x, corner.y})
                                .toList(),
                        height,
                        fields.get("roof") instanceof String roof ? roof : "flat"));
            }
        }
        return proposals;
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
