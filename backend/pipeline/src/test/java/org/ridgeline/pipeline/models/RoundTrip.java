package org.ridgeline.pipeline.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.citygml4j.xml.CityGMLContext;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.Texture;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.pipeline.export.Export;
import org.ridgeline.pipeline.export.ExportFormat;

/** Writes buildings, checks the file against its schema, reads it, and compares all that a model says. */
public final class RoundTrip {
    private static Schema cityGml;

    private RoundTrip() {}

    static Export.Content content(List<Building> buildings, CoordinateSystem system, Images images) {
        return new Export.Content() {
            @Override
            public CoordinateSystem system() {
                return system;
            }

            @Override
            public Bounds near() {
                return buildings.get(0).bounds();
            }

            @Override
            public Images images() {
                return images;
            }

            @Override
            public void buildings(Envelope area, Consumer<Building> sink) {
                buildings.forEach(sink);
            }

            @Override
            public Terrain terrain() {
                return Terrain.level(near().envelope(), near().minZ());
            }
        };
    }

    public static void check(List<Building> buildings, ModelFiles source, ExportFormat format, Path folder) {
        check(buildings, source.system(), source.images(), format, folder);
    }

    public static void check(
            List<Building> buildings, CoordinateSystem system, Images images, ExportFormat format, Path folder) {
        Path file = folder.resolve(format + format.extension());
        Export.of(file, format, null, Export.FINEST, false).toFile(content(buildings, system, images), file);
        boolean gml = format.extension().equals(".gml");
        if (gml) {
            validate(file);
        }
        try (ModelFiles again = ModelFiles.open(List.of(file), null)) {
            assertThat(again.system().horizontalCode()).isEqualTo(system.horizontalCode());
            List<Building> read = again.readAll();
            assertThat(read).hasSameSizeAs(buildings);
            for (int i = 0; i < read.size(); i++) {
                List<String> lost = facts(buildings.get(i), format);
                List<String> gained = new ArrayList<>();
                facts(read.get(i), format).stream()
                        .filter(fact -> !lost.remove(fact))
                        .forEach(gained::add);
                assertThat(gained.stream().limit(2))
                        .as("%s: gained, for %s", format, lost.stream().limit(2).toList())
                        .isEmpty();
                assertThat(lost.stream().limit(2)).as("%s: lost", format).isEmpty();
            }
        }
    }

    static synchronized void validate(Path file) {
        try {
            if (cityGml == null) {
                cityGml = SchemaFactory.newDefaultInstance()
                        .newSchema(CityGMLContext.newInstance()
                                .getDefaultSchemaHandler()
                                .getSchemas());
            }
            cityGml.newValidator().validate(new StreamSource(file.toFile()));
        } catch (Exception e) {
            throw new AssertionError(file.getFileName() + " is invalid: " + e.getMessage(), e);
        }
    }

    private static List<String> facts(Building building, ExportFormat format) {
        List<String> facts =
                new ArrayList<>(List.of(building.id() + new TreeMap<>(building.attributes()) + building.assessment()));
        building.parts()
                .forEach(part -> add(part.id() + new TreeMap<>(part.attributes()), part.shapes(), format, facts));
        building.members()
                .forEach(member -> add(
                        member.kind() + member.id() + new TreeMap<>(member.attributes()),
                        member.shapes(),
                        format,
                        facts));
        return facts;
    }

    /** CityGML has one shape per whole level, and no meanings below LoD 2; its version 1.0 has no LoD 0. */
    private static void add(String owner, Map<Lod, Shape> shapes, ExportFormat format, List<String> facts) {
        boolean gml = format.extension().equals(".gml");
        Map<Object, Lod> kept = new HashMap<>();
        shapes.keySet()
                .forEach(lod -> kept.put(
                        !gml
                                ? lod
                                : format == ExportFormat.CITYGML1
                                        ? Integer.valueOf(Math.max(1, lod.level()))
                                        : format == ExportFormat.CITYGML3
                                                ? Integer.valueOf(Math.min(3, lod.level()))
                                                : Integer.valueOf(lod.level()),
                        lod));
        facts.add(owner);
        for (Lod lod : kept.values()) {
            facts.add(owner + lod + " solid " + shapes.get(lod).solid());
            for (Surface surface : shapes.get(lod).surfaces()) {
                Texture texture = surface.texture();
                facts.add(owner.hashCode() + " " + lod + " "
                        + (gml && lod.level() < 2 ? "" : surface.type() + "" + new TreeMap<>(surface.attributes()))
                        + surface.paint() + Arrays.deepToString(surface.rings().toArray())
                        + (texture == null
                                ? ""
                                : texture.image()
                                        + Arrays.deepToString(
                                                texture.coordinates().toArray())));
            }
        }
    }
}
