package org.ridgeline.pipeline.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.formats.vector.GisFeature;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Measures;
import org.ridgeline.model.city.RoofMeasures;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.geometry.Rings;

/** A building as features, in the city's own system. */
public final class BuildingFeatures {
    /** A face whose normal has less of a vertical part than this covers no ground. */
    private static final double UPRIGHT = 0.01;

    private BuildingFeatures() {}

    /** Its footprint with its heights, quality and attributes. One that has no geometry has only those. */
    public static GisFeature footprint(Building building, String address) {
        List<Polygon> outline = outline(building);
        Optional<Measures> size = Optional.of(Measures.of(building))
                .filter(unused -> !building.parts().isEmpty());
        Optional<RoofMeasures> roof = RoofMeasures.of(building);
        Optional<Assessment> fit = Optional.ofNullable(building.assessment());
        return GisLayer.BUILDINGS.feature(
                outline.stream().map(polygon -> Rings.of(polygon, 0)).toList(),
                building.attributes(),
                building.id(),
                address,
                size.map(Measures::groundElevation).orElse(null),
                size.map(Measures::height).orElse(null),
                roof.map(RoofMeasures::eaveHeight).orElse(null),
                roof.map(RoofMeasures::ridgeHeight).orElse(null),
                outline.stream().mapToDouble(Polygon::getArea).sum(),
                size.map(Measures::roofArea).orElse(null),
                size.map(Measures::volume).orElse(null),
                fit.map(known -> known.roofType().label()).orElse(null),
                fit.map(Assessment::method).orElse(null),
                fit.map(known -> known.quality().label()).orElse(null),
                fit.map(Assessment::rmse).orElse(null),
                fit.map(Assessment::pointCount).orElse(null),
                fit.map(known -> known.reason().toString()).orElse(null));
    }

    /** The faces of its finest roofs, numbered from 1. */
    public static List<GisFeature> roofs(Building building) {
        List<GisFeature> features = new ArrayList<>();
        for (BuildingPart part : building.parts()) {
            for (Surface roof : part.finest().surfaces(SurfaceType.ROOF)) {
                RoofMeasures.Face face = RoofMeasures.Face.of(roof);
                features.add(GisLayer.ROOFS.feature(
                        List.of(roof.rings()),
                        Map.of(),
                        building.id(),
                        features.size() + 1,
                        face.slope(),
                        face.azimuth(),
                        face.area()));
            }
        }
        return features;
    }

    /** The ground surfaces of its parts, or of a part that has none, all that is seen from above. */
    private static List<Polygon> outline(Building building) {
        List<Geometry> pieces = new ArrayList<>();
        for (BuildingPart part : building.parts()) {
            Shape shape = part.finest();
            List<Surface> ground = shape.surfaces(SurfaceType.GROUND);
            for (Surface surface : ground.isEmpty() ? shape.surfaces() : ground) {
                if (Math.abs(surface.normal()[2]) > UPRIGHT) {
                    pieces.add(Overlay.valid(Rings.project(surface.rings(), 2)));
                }
            }
        }
        return pieces.isEmpty()
                ? List.of()
                : Overlay.polygons(pieces.size() == 1 ? pieces.get(0) : Overlay.union(pieces));
    }
}
