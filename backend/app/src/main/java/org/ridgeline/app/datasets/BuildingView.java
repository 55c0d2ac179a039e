package org.ridgeline.app.datasets;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Measures;
import org.ridgeline.model.city.Member;
import org.ridgeline.model.city.RoofMeasures;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;

/** A building's facts as the API shows them, in metres. The fields of the assessment are null if it has none. */
record BuildingView(
        String id,
        Map<String, @Nullable Object> attributes,
        @Nullable String method,
        @Nullable String roofType,
        @Nullable Double rmse,
        @Nullable Integer pointCount,
        @Nullable String quality,
        @Nullable Message reason,
        @Nullable Double confidence,
        Measures measures,
        @Nullable RoofMeasures roof,
        List<String> lods,
        List<Piece> parts,
        @Nullable Message defect,
        @Nullable Interior interior,
        @Nullable Place place) {
    /** Its middle in degrees and in the dataset's heights, and its size in metres, so that a viewer can fly there. */
    record Place(double longitude, double latitude, double elevation, double size) {
        static @Nullable Place of(Bounds box, CoordinateSystem system) {
            if (box.isEmpty()) {
                return null;
            }
            double[] middle = system.toWgs84(box.centreX(), box.centreY());
            return new Place(middle[0], middle[1], (box.minZ() + box.maxZ()) / 2, box.longestSide());
        }
    }

    /** Where a building that has rooms lies, in degrees, so that a viewer can cut it open. */
    record Interior(double west, double south, double east, double north) {}

    /** A named part, or a room or other member. */
    record Piece(String id, String kind, Map<String, @Nullable Object> attributes) {}

    static BuildingView of(Building building, @Nullable Message defect, CoordinateSystem crs) {
        Optional<Assessment> assessment = Optional.ofNullable(building.assessment());
        return new BuildingView(
                building.id(),
                building.attributes(),
                assessment.map(Assessment::method).orElse(null),
                assessment.map(known -> known.roofType().label()).orElse(null),
                assessment.map(Assessment::rmse).map(BuildingView::round).orElse(null),
                assessment.map(Assessment::pointCount).orElse(null),
                assessment.map(known -> known.quality().label()).orElse(null),
                assessment.map(Assessment::reason).orElse(null),
                assessment.map(Assessment::confidence).orElse(null),
                rounded(Measures.of(building)),
                RoofMeasures.of(building).orElse(null),
                building.lods().stream().map(Lod::toString).toList(),
                pieces(building),
                defect,
                interior(building, crs),
                Place.of(building.bounds(), crs));
    }

    private static @Nullable Interior interior(Building building, CoordinateSystem crs) {
        if (building.members().stream()
                .noneMatch(member -> member.kind() != Member.Kind.INSTALLATION
                        && !member.visibleSurfaces().isEmpty())) {
            return null;
        }
        Envelope box = crs.transformTo(CoordinateSystem.WGS84)
                .apply(Rings.FACTORY.toGeometry(building.bounds().envelope()))
                .getEnvelopeInternal();
        return new Interior(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    }

    private static List<Piece> pieces(Building building) {
        List<Piece> pieces = new ArrayList<>();
        for (BuildingPart part : building.parts()) {
            if (part.id() != null) {
                pieces.add(new Piece(part.id(), "part", part.attributes()));
            }
        }
        building.members().stream()
                .filter(member -> member.kind() != Member.Kind.OVERVIEW)
                .forEach(member -> pieces.add(
                        new Piece(member.id(), member.kind().name().toLowerCase(Locale.ROOT), member.attributes())));
        return pieces;
    }

    private static Measures rounded(Measures exact) {
        return new Measures(
                round(exact.groundElevation()),
                round(exact.height()),
                round(exact.footprintArea()),
                round(exact.roofArea()),
                round(exact.volume()),
                exact.roofFaces());
    }

    private static double round(double value) {
        return Math.round(value * 1000) / 1000.0;
    }
}
