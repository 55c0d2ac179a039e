package org.ridgeline.pipeline.planning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.analysis.noise.RouteFile;
import org.ridgeline.analysis.proposal.Built;
import org.ridgeline.analysis.proposal.Footing;
import org.ridgeline.analysis.proposal.NoiseWall;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.analysis.proposal.UploadedModel;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.TrafficChange;
import org.ridgeline.analysis.scene.TreeChange;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.formats.Lengths;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.ingest.VectorFiles;

/** The buildings, traffic and trees of a variant that the command line names. Each building stands where its author meant it to. */
final class VariantFile {
    private static final double STOREY = 3;

    private VariantFile() {}

    static List<Building> read(Path file, CityScenes city) {
        if (ProposalFiles.isCityModel(file)) {
            return grounded(file, ProposalFiles.buildings(file, city.system()), city);
        } else if (FileKind.of(file) == FileKind.GEOJSON) {
            return VectorFiles.read(file, city.system()).stream()
                    .filter(feature -> treeAction(feature).isEmpty())
                    .flatMap(feature -> switch (feature.outline().getDimension()) {
                        case 2 ->
                            sketches(file, feature).stream()
                                    .map(sketch ->
                                            Built.of(sketch, city.ground(), id -> ProposalFiles.read(file, city)));
                        case 1 -> walls(file, feature).map(wall -> wall.built(city.ground()));
                        default -> Stream.<Built>empty();
                    })
                    .map(Built::building)
                    .toList();
        }
        UploadedModel model = ProposalFiles.read(file, city);
        if (model.grounded() && model.architecture() == null) {
            requireClear(file, Footing.of(model.surfaces(), city.ground()));
        }
        Proposal whole = Proposal.ofFile(String.valueOf(file.getFileName()), "model");
        return List.of(Built.of(whole, city.ground(), id -> model).building());
    }

    /** What the points of a GeoJSON file say of the roads that they lie on. */
    static List<TrafficChange> traffic(Path file, CityScenes city) {
        return FileKind.of(file) != FileKind.GEOJSON
                ? List.of()
                : VectorFiles.read(file, city.system()).stream()
                        .filter(feature -> feature.outline().getDimension() == 0 && RouteFile.hasTraffic(feature))
                        .map(point -> RouteFile.change(point, false))
                        .toList();
    }

    /** What the features of a GeoJSON file plant and fell. A polygon fells the city's own trees in it. */
    static List<TreeChange> trees(Path file, CityScenes city) {
        return FileKind.of(file) != FileKind.GEOJSON
                ? List.of()
                : VectorFiles.read(file, city.system()).stream()
                        .filter(feature -> !treeAction(feature).isEmpty())
                        .flatMap(feature -> trees(file, feature, city))
                        .map(tree -> TreeChange.checked(tree, city))
                        .toList();
    }

    private static String treeAction(Footprint feature) {
        return Objects.toString(feature.attributes().get("tree"), "").strip().toLowerCase(Locale.ROOT);
    }

    private static Stream<TreeChange> trees(Path file, Footprint feature, CityScenes city) {
        String action = treeAction(feature);
        int dimension = feature.outline().getDimension();
        if (action.equals("fell") && dimension == 2) {
            var inside = Sampler.inside(feature.outline());
            return city.treesIn(feature.box()).stream()
                    .filter(tree -> inside.apply(tree.x(), tree.y()))
                    .map(TreeChange::felling);
        }
        if (dimension != 0 || !action.matches("plant|fell")) {
            throw new InputException(
                    file.toString(),
                    Message.of("heat.treeAction", feature.id(), action),
                    Message.of("heat.giveTreeAction"));
        }
        return Arrays.stream(feature.outline().getCoordinates())
                .map(place -> new TreeChange(
                        null,
                        new double[] {place.x, place.y},
                        action.equals("fell"),
                        length(file, feature, 1, "height").orElse(null),
                        length(file, feature, 1, "radius").orElse(null),
                        String.valueOf(feature.attributes().get("evergreen")).matches("(?i)yes|true|1(\\.0)?")));
    }

    /** A line is a noise wall if it has a height. */
    private static Stream<NoiseWall> walls(Path file, Footprint feature) {
        return length(file, feature, 1, "height").stream()
                .flatMap(height -> IntStream.range(0, feature.outline().getNumGeometries())
                        .mapToObj(part -> new NoiseWall(
                                null,
                                feature.id(),
                                Arrays.stream(feature.outline()
                                                .getGeometryN(part)
                                                .getCoordinates())
                                        .map(corner -> new double[] {corner.x, corner.y})
                                        .toList(),
                                height,
                                length(file, feature, 1, "absorption").orElse(null))));
    }

    /** The file decides as a whole, so that a garage stays under its tower. */
    private static List<Building> grounded(Path file, List<Building> given, CityScenes city) {
        List<Building> buildings =
                given.stream().filter(building -> !building.bounds().isEmpty()).toList();
        if (buildings.isEmpty()) {
            return buildings;
        }
        Footing all =
                Footing.of(buildings.stream().flatMap(VariantFile::surfaces).toList(), city.ground());
        requireClear(file, all);
        return all.isRelative()
                ? buildings.stream().map(building -> lifted(building, city)).toList()
                : buildings;
    }

    private static void requireClear(Path file, Footing footing) {
        if (footing.isAmbiguous() || (footing.isBuried() && !footing.isRelative())) {
            throw new InputException(
                    file.toString(),
                    Message.of(
                            footing.isAmbiguous() ? "analysis.proposalHeightsUnclear" : "analysis.proposalBuried",
                            Quantities.quantity(footing.ground() - footing.base(), 1, "m")),
                    Message.of("analysis.giveElevations", Quantities.quantity(footing.ground(), 1, "m")));
        }
    }

    private static Building lifted(Building building, CityScenes city) {
        List<Surface> surfaces = surfaces(building).toList();
        double lift = Footing.of(surfaces, city.ground()).ground();
        Shape shape = new Shape(false, UploadedModel.moved(surfaces, p -> new double[] {p[0], p[1], p[2] + lift}));
        return new Building(
                building.id(), building.attributes(), List.of(new BuildingPart(Map.of(Lod.LOD2_2, shape), null)), null);
    }

    private static Stream<Surface> surfaces(Building building) {
        return Body.of(0, building, true).stream().flatMap(body -> body.surfaces().stream());
    }

    private static List<Proposal> sketches(Path file, Footprint feature) {
        double height = length(file, feature, 1, "height", "building:height")
                .or(() -> length(file, feature, 0.3048, "height_ft"))
                .or(() -> length(file, feature, STOREY, "storeys", "building:levels", "levels"))
                .orElseThrow(() -> new InputException(
                        file.toString(),
                        Message.of("analysis.featureNoHeight", feature.id()),
                        Message.of("analysis.giveOneNumber")));
        double lift = length(file, feature, 1, "min_height", "building:min_height", "base_height")
                .or(() -> length(file, feature, STOREY, "building:min_level", "min_level"))
                .orElse(0.0);
        String roof = feature.attributes().get("roof") instanceof String form ? form : "flat";
        List<Proposal> proposals = new ArrayList<>();
        for (Polygon polygon : Plans.polygons(feature.outline())) {
            if (polygon.getNumInteriorRing() > 0) {
                throw new InputException(
                        file.toString(),
                        Message.of("analysis.featureCourtyard", feature.id()),
                        Message.of("analysis.divideIntoWings"));
            }
            List<double[]> corners = Arrays.stream(polygon.getCoordinates())
                    .map(corner -> new double[] {corner.x, corner.y})
                    .toList();
            proposals.add(Proposal.drawn(feature.id(), corners, height, roof).lifted(lift));
        }
        return proposals;
    }

    /** The first of some attributes that is filled in. A bare number counts in {@code unit}. */
    private static Optional<Double> length(Path file, Footprint feature, double unit, String... names) {
        for (String name : names) {
            Object value = feature.attributes().get(name);
            if (value != null && !value.toString().isBlank()) {
                double length = Lengths.metres(value);
                if (Double.isNaN(length)) {
                    throw new InputException(
                            file.toString(),
                            Message.of("analysis.featureValueNoLength", feature.id(), name, value),
                            Message.of("analysis.giveOneNumber"));
                }
                return Optional.of(value.toString().strip().matches("[-+\\d.,E]+") ? unit * length : length);
            }
        }
        return Optional.empty();
    }
}
