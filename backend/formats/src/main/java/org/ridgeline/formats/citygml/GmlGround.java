package org.ridgeline.formats.citygml;

import java.util.Optional;
import org.citygml4j.core.model.bridge.AbstractBridge;
import org.citygml4j.core.model.bridge.Bridge;
import org.citygml4j.core.model.cityfurniture.CityFurniture;
import org.citygml4j.core.model.core.AbstractCityObject;
import org.citygml4j.core.model.core.AbstractSpace;
import org.citygml4j.core.model.core.AbstractSpaceBoundaryProperty;
import org.citygml4j.core.model.generics.GenericOccupiedSpace;
import org.citygml4j.core.model.landuse.LandUse;
import org.citygml4j.core.model.transportation.AbstractTransportationSpace;
import org.citygml4j.core.model.transportation.Railway;
import org.citygml4j.core.model.transportation.Road;
import org.citygml4j.core.model.transportation.Square;
import org.citygml4j.core.model.vegetation.PlantCover;
import org.citygml4j.core.model.vegetation.SolitaryVegetationObject;
import org.citygml4j.core.model.waterbody.WaterBody;
import org.citygml4j.core.model.waterbody.WaterSurface;
import org.ridgeline.formats.city.CityObject;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Lod;
import org.xmlobjects.gml.model.geometry.aggregates.MultiSurface;
import org.xmlobjects.gml.model.geometry.aggregates.MultiSurfaceProperty;
import org.xmlobjects.gml.model.geometry.primitives.SurfaceProperty;

/** Between CityGML's features and the objects on the ground. */
final class GmlGround {
    private GmlGround() {}

    static Optional<GroundObject.Type> typeOf(AbstractCityObject feature) {
        if (feature instanceof AbstractTransportationSpace) {
            return Optional.of(
                    feature instanceof Railway
                            ? GroundObject.Type.RAILWAY
                            : feature instanceof Square ? GroundObject.Type.SQUARE : GroundObject.Type.ROAD);
        }
        return feature instanceof AbstractBridge
                ? Optional.of(GroundObject.Type.BRIDGE)
                : GroundObject.Type.labelled(feature.getClass().getSimpleName());
    }

    /** At LoD 2 or 3, where every version has loose surfaces for each type. */
    static AbstractCityObject of(GroundObject object, int version, GmlPolygons polygons) {
        int level = Math.max(2, Math.min(3, object.lod().level()));
        MultiSurfaceProperty surfaces =
                new MultiSurfaceProperty(polygons.named(new MultiSurface(object.surfaces().stream()
                        .map(surface -> new SurfaceProperty(polygons.of(surface)))
                        .toList())));
        AbstractCityObject feature = feature(object.type(), version);
        if (feature instanceof WaterBody water) {
            WaterSurface surface = new WaterSurface();
            surface.setMultiSurface(level, surfaces);
            water.addBoundary(new AbstractSpaceBoundaryProperty(surface));
        } else if (feature instanceof AbstractSpace space) {
            space.setMultiSurface(level, surfaces);
        } else if (feature instanceof LandUse land) {
            land.setMultiSurface(level, surfaces);
        }
        polygons.describe(feature, CityObject.of(object).withLevels(lod -> new Lod(level, -1)));
        polygons.addAppearanceTo(feature);
        return feature;
    }

    private static AbstractCityObject feature(GroundObject.Type type, int version) {
        return switch (type) {
            case ROAD -> new Road();
            case RAILWAY -> new Railway();
            case SQUARE -> new Square();
            case WATER_BODY -> new WaterBody();
            case LAND_USE -> new LandUse();
            case PLANT_COVER -> new PlantCover();
            case PLANT -> new SolitaryVegetationObject();
            case BRIDGE -> version == 1 ? new GenericOccupiedSpace() : new Bridge();
            case FURNITURE -> new CityFurniture();
        };
    }
}
