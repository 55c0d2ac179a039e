package org.ridgeline.pipeline.planning;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ridgeline.analysis.proposal.Footing;
import org.ridgeline.analysis.proposal.UploadedModel;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.formats.Head;
import org.ridgeline.formats.gltf.GltfModel;
import org.ridgeline.formats.gltf.GltfReader;
import org.ridgeline.formats.mesh.ObjReader;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.crs.Transform;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.globe.Ellipsoid;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.architect.ArchitectModels;
import org.ridgeline.pipeline.models.ModelFiles;

/** Reads an architect's model: glTF, OBJ, CityJSON or CityGML, told apart by content. The pages make glTF of IFC. */
public final class ProposalFiles {
    /** In metres: coordinates this near to the city are taken to be the city's. */
    private static final double NEAR = 2000;

    private ProposalFiles() {}

    public static UploadedModel read(Path file, CityScenes city) {
        if (isCityModel(file)) {
            List<Surface> surfaces = buildings(file, city.system()).stream()
                    .flatMap(building -> Body.of(0, building, true).stream())
                    .flatMap(body -> body.surfaces().stream())
                    .toList();
            boolean placed = isNear(nonEmpty(surfaces, file), city);
            return new UploadedModel(surfaces, placed, placed, "z");
        }
        GltfModel gltf = GltfReader.recognises(Head.of(file)) ? GltfReader.read(file) : null;
        if (gltf != null && ArchitectModels.isOne(gltf)) {
            UploadedModel model = ArchitectModels.read(gltf, city);
            nonEmpty(model.surfaces(), file);
            return model;
        }
        List<Surface> faces = nonEmpty(
                (gltf != null
                                ? facesOf(gltf)
                                : ObjReader.read(file).stream()
                                        .map(face -> new Surface(SurfaceType.OTHER, List.of(face))))
                        .filter(face -> face.area() > 0 && Double.isFinite(face.area()))
                        .toList(),
                file);
        List<Surface> turned = UploadedModel.moved(faces, p -> new double[] {p[0], -p[2], p[1]});
        if (Math.abs(Rings.length(Arrays.copyOf(faces.get(0).rings().get(0), 3)) - Ellipsoid.EQUATORIAL_RADIUS)
                < 30_000) {
            for (List<Surface> geocentric : List.of(turned, faces)) {
                List<Surface> local = UploadedModel.moved(geocentric, p -> fromGeocentric(p, city.system()));
                if (isNear(local, city)) {
                    return new UploadedModel(local, true, false, "z");
                }
            }
        }
        return Stream.of(faces, turned)
                .filter(surfaces -> isNear(surfaces, city))
                .findFirst()
                .map(surfaces -> new UploadedModel(surfaces, true, true, "z"))
                .orElseGet(() -> new UploadedModel(faces, false, false, "y"));
    }

    /** Of a model with more triangles than a proposal may have, only its outside. */
    private static Stream<Surface> facesOf(GltfModel model) {
        List<GltfModel.Part> parts =
                model.shown().stream().flatMap(node -> node.parts().stream()).toList();
        return parts.stream().mapToInt(part -> part.triangles().length / 9).sum() > ObjReader.MOST_FACES
                ? ArchitectModels.outside(model).stream()
                : parts.stream()
                        .flatMap(part -> IntStream.range(0, part.triangles().length / 9)
                                .mapToObj(i -> new Surface(
                                        SurfaceType.OTHER,
                                        List.of(Arrays.copyOfRange(part.triangles(), 9 * i, 9 * i + 9)),
                                        null,
                                        part.paint(),
                                        Map.of())));
    }

    static boolean isCityModel(Path file) {
        return !Set.of(FileKind.UNKNOWN, FileKind.OTHER_JSON, FileKind.GEOJSON, FileKind.EMPTY)
                .contains(FileKind.of(file));
    }

    /** A city model's buildings in a system, which is also assumed if the file names none. */
    static List<Building> buildings(Path file, CoordinateSystem system) {
        try (ModelFiles models = ModelFiles.open(List.of(file), system.code())) {
            Transform transform = models.system().transformTo(system);
            return models.readAll().stream()
                    .flatMap(building -> transform.isIdentity()
                            ? Stream.of(building)
                            : Body.of(0, building, true).stream().map(body -> {
                                List<Surface> surfaces = UploadedModel.moved(
                                        body.surfaces(),
                                        p -> DoubleStream.concat(
                                                        Arrays.stream(transform.apply(p[0], p[1])),
                                                        DoubleStream.of(p[2]))
                                                .toArray());
                                return new Building(
                                        building.id(),
                                        Map.of(),
                                        List.of(new BuildingPart(Map.of(Lod.LOD2_2, new Shape(false, surfaces)), null)),
                                        null);
                            }))
                    .toList();
        }
    }

    /** A model around its own origin is not placed, even where the city's coordinates are small too. */
    private static boolean isNear(List<Surface> surfaces, CityScenes city) {
        Bounds box = new Shape(false, surfaces).bounds();
        return box.envelope().distance(city.bounds().envelope()) < NEAR
                && Math.hypot(box.centreX(), box.centreY()) > 2 * box.envelope().getDiameter()
                && Math.abs(Footing.of(surfaces, city.ground()).meantBase()
                                - city.ground().heightAt(box.centreX(), box.centreY()))
                        < 500;
    }

    /** Bowring's formula. The height is above the ellipsoid. */
    private static double[] fromGeocentric(double[] p, CoordinateSystem system) {
        double a = Ellipsoid.EQUATORIAL_RADIUS;
        double b = Ellipsoid.POLAR_RADIUS;
        double axial = Math.hypot(p[0], p[1]);
        double angle = Math.atan2(p[2] * a, axial * b);
        double latitude = Math.atan2(
                p[2] + (a * a - b * b) / b * Math.pow(Math.sin(angle), 3),
                axial - (a * a - b * b) / a * Math.pow(Math.cos(angle), 3));
        double height = axial * Math.cos(latitude)
                + p[2] * Math.sin(latitude)
                - Math.hypot(a * Math.cos(latitude), b * Math.sin(latitude));
        double[] place = system.fromWgs84(Math.toDegrees(Math.atan2(p[1], p[0])), Math.toDegrees(latitude));
        return new double[] {place[0], place[1], height};
    }

    private static List<Surface> nonEmpty(List<Surface> surfaces, Path file) {
        if (surfaces.isEmpty() || surfaces.size() > ObjReader.MOST_FACES) {
            throw new InputException(
                    file.toString(), Message.of("analysis.faces", surfaces.size()), Message.of("analysis.giveGltfObj"));
        }
        return surfaces;
    }
}
