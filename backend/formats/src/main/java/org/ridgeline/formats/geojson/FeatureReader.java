package org.ridgeline.formats.geojson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.ridgeline.formats.json.JsonText;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.model.BadRows;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.crs.Transform;
import org.ridgeline.model.text.Message;

/** Reads GeoJSON of any geometry, such as trees, parcels and building lines, into the system that it is wanted in. */
public final class FeatureReader {
    private FeatureReader() {}

    /** A file that names no system is in degrees if it can be, and else in the target. Features without geometry are skipped. */
    public static List<Footprint> read(Path file, CoordinateSystem target, BadRows faults) {
        FootprintLayer layer = GeoJsonReader.readAnyGeometry(file);
        Envelope extent = new Envelope();
        check(layer, faults);
        layer.footprints()
                .forEach(feature -> extent.expandToInclude(feature.outline().getEnvelopeInternal()));
        if (extent.isNull()) {
            throw new InputException(
                    file.toString(), Message.of("formats.holdsNoGeojson"), Message.of("formats.exportLayerGeojson"));
        }
        boolean inDegrees = new Envelope(-180, 360, -90, 90).contains(extent) && extent.maxExtent() < 2;
        String name = layer.systemName();
        CoordinateSystem own = name == null ? CoordinateSystem.WGS84 : CoordinateSystem.parse(name, file.toString());
        return placed(
                layer.footprints().stream()
                        .filter(feature -> !feature.outline().isEmpty())
                        .toList(),
                0,
                (own.isGeographic() && !inDegrees ? target : own).transformTo(target));
    }

    /** Notes the features that the reader found faulty. */
    public static void check(FootprintLayer layer, BadRows faults) {
        int number = 0;
        for (Footprint feature : layer.footprints()) {
            number++;
            if (feature.problem() == null) {
                faults.addGood();
            } else {
                faults.add(new InputException(
                        layer.path().toString(),
                        Message.of("formats.geometryFeatureIncomplete", name(feature, number)),
                        Message.of("formats.mendRemove", feature.problem())));
            }
        }
        faults.requireUsable();
    }

    /** Features moved and mended, with their attributes' names in lower case. One without a name or id is numbered on from {@code before}. */
    public static List<Footprint> placed(List<Footprint> features, int before, Transform transform) {
        List<Footprint> placed = new ArrayList<>();
        for (Footprint feature : features) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            feature.attributes().forEach((name, value) -> fields.put(name.toLowerCase(Locale.ROOT), value));
            placed.add(new Footprint(
                    name(feature, before + placed.size() + 1),
                    GeometryFixer.fix(transform.apply(feature.outline())),
                    fields,
                    null));
        }
        return placed;
    }

    private static String name(Footprint feature, int number) {
        return Stream.of(
                        JsonText.at(feature.attributes(), "name"),
                        JsonText.at(feature.attributes(), "id"),
                        feature.id())
                .map(GeoJsonReader::idOf)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(Integer.toString(number));
    }
}
