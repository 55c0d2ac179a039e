package org.ridgeline.formats.citygml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.citygml4j.core.model.building.AbstractBuilding;
import org.citygml4j.core.model.building.AbstractBuildingSubdivisionProperty;
import org.citygml4j.core.model.building.Building;
import org.citygml4j.core.model.building.BuildingFurniture;
import org.citygml4j.core.model.building.BuildingFurnitureProperty;
import org.citygml4j.core.model.building.BuildingInstallation;
import org.citygml4j.core.model.building.BuildingInstallationProperty;
import org.citygml4j.core.model.building.BuildingPart;
import org.citygml4j.core.model.building.BuildingPartProperty;
import org.citygml4j.core.model.building.BuildingRoom;
import org.citygml4j.core.model.building.BuildingRoomProperty;
import org.citygml4j.core.model.building.BuildingUnit;
import org.citygml4j.core.model.building.Storey;
import org.citygml4j.core.model.construction.AbstractConstructionSurface;
import org.citygml4j.core.model.construction.AbstractFillingSurface;
import org.citygml4j.core.model.construction.AbstractFillingSurfaceProperty;
import org.citygml4j.core.model.construction.CeilingSurface;
import org.citygml4j.core.model.construction.DoorSurface;
import org.citygml4j.core.model.construction.FloorSurface;
import org.citygml4j.core.model.construction.GroundSurface;
import org.citygml4j.core.model.construction.InteriorWallSurface;
import org.citygml4j.core.model.construction.OuterCeilingSurface;
import org.citygml4j.core.model.construction.OuterFloorSurface;
import org.citygml4j.core.model.construction.RelationToConstruction;
import org.citygml4j.core.model.construction.RoofSurface;
import org.citygml4j.core.model.construction.WallSurface;
import org.citygml4j.core.model.construction.WindowSurface;
import org.citygml4j.core.model.core.AbstractCityObject;
import org.citygml4j.core.model.core.AbstractSpace;
import org.citygml4j.core.model.core.AbstractSpaceBoundaryProperty;
import org.citygml4j.core.model.core.AbstractThematicSurface;
import org.citygml4j.core.model.core.ClosureSurface;
import org.citygml4j.core.model.generics.GenericThematicSurface;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.city.CityObject;
import org.ridgeline.formats.city.SurfaceNames;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Member;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;
import org.xmlobjects.gml.model.geometry.AbstractGeometry;
import org.xmlobjects.gml.model.geometry.GeometryProperty;
import org.xmlobjects.gml.model.geometry.aggregates.MultiSurface;
import org.xmlobjects.gml.model.geometry.aggregates.MultiSurfaceProperty;
import org.xmlobjects.gml.model.geometry.primitives.Polygon;
import org.xmlobjects.gml.model.geometry.primitives.Shell;
import org.xmlobjects.gml.model.geometry.primitives.Solid;
import org.xmlobjects.gml.model.geometry.primitives.SolidProperty;
import org.xmlobjects.gml.model.geometry.primitives.SurfaceProperty;

/** Puts one building into citygml4j's objects, in the form that a version of CityGML allows. */
final class GmlBuilding {
    private final int version;
    private final GmlPolygons polygons;

    GmlBuilding(int version, GmlPolygons polygons) {
        this.version = version;
        this.polygons = polygons;
    }

    AbstractCityObject of(org.ridgeline.model.city.Building source) {
        List<CityObject> family = CityObject.family(source);
        Building building = fill(new Building(), family.get(0));
        List<BuildingRoom> rooms = new ArrayList<>();
        for (CityObject child : family.subList(1, family.size())) {
            Member.Kind kind = child.kind();
            boolean subdivision = kind == Member.Kind.STOREY || kind == Member.Kind.UNIT;
            if (kind == null) {
                building.getBuildingParts().add(new BuildingPartProperty(fill(new BuildingPart(), child)));
            } else if (subdivision && version == 3) {
                building.getBuildingSubdivisions()
                        .add(new AbstractBuildingSubdivisionProperty(
                                fill(kind == Member.Kind.UNIT ? new BuildingUnit() : new Storey(), child)));
            } else if (subdivision || kind == Member.Kind.ROOM) {
                rooms.add(fill(new BuildingRoom(), subdivision ? marked(child, kind) : child));
                building.getBuildingRooms().add(new BuildingRoomProperty(rooms.get(rooms.size() - 1)));
            } else if (kind == Member.Kind.FURNITURE && (version == 3 || !rooms.isEmpty())) {
                (rooms.isEmpty()
                                ? building.getBuildingFurniture()
                                : rooms.get(rooms.size() - 1).getBuildingFurniture())
                        .add(new BuildingFurnitureProperty(fill(new BuildingFurniture(), child)));
            } else {
                BuildingInstallation installation = new BuildingInstallation();
                installation.setRelationToConstruction(
                        kind == Member.Kind.INSTALLATION
                                ? RelationToConstruction.OUTSIDE
                                : RelationToConstruction.INSIDE);
                building.getBuildingInstallations()
                        .add(new BuildingInstallationProperty(
                                fill(installation, kind == Member.Kind.FURNITURE ? marked(child, kind) : child)));
            }
        }
        polygons.addAppearanceTo(building);
        return building;
    }

    private static CityObject marked(CityObject object, Member.Kind kind) {
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>(object.attributes());
        attributes.put(Marks.KIND, kind.name());
        return new CityObject(object.id(), kind, attributes, object.shapes());
    }

    private <T extends AbstractSpace> T fill(T space, CityObject whole) {
        int coarsest = whole.kind() == null
                ? (version == 1 ? 1 : 0)
                : version == 3 || whole.kind() == Member.Kind.INSTALLATION ? 2 : 4;
        CityObject object =
                whole.withLevels(lod -> new Lod(Math.max(coarsest, Math.min(version == 3 ? 3 : 4, lod.level())), -1));
        polygons.describe(space, object);
        object.shapes().forEach((lod, shape) -> addShape(space, lod.level(), shape));
        return space;
    }

    /** A solid holds its polygons, since GDAL follows no link, and its thematic surfaces link to them. */
    private void addShape(AbstractSpace space, int level, Shape shape) {
        List<SurfaceProperty> own = new ArrayList<>();
        List<SurfaceProperty> roofEdge = new ArrayList<>();
        Map<Object, List<SurfaceProperty>> groups = new HashMap<>();
        AbstractConstructionSurface[] hosts =
                new AbstractConstructionSurface[shape.surfaces().size()];
        Map<Integer, AbstractFillingSurface> openings = new LinkedHashMap<>();
        for (int i = 0; i < hosts.length; i++) {
            Surface surface = shape.surfaces().get(i);
            Polygon polygon = polygons.of(surface);
            if (level == 0 && surface.type() == SurfaceType.ROOF && version < 3) {
                roofEdge.add(new SurfaceProperty(polygon));
            } else if (!isThematic(space, level, surface)) {
                own.add(new SurfaceProperty(polygon));
            } else {
                Object key = surface.attributes().isEmpty()
                        ? polygon.getId()
                        : List.of(surface.type(), surface.attributes());
                if (!groups.containsKey(key)) {
                    MultiSurface members = polygons.named(new MultiSurface());
                    groups.put(key, members.getSurfaceMember());
                    AbstractThematicSurface boundary = boundary(surface, level, members);
                    if (boundary instanceof AbstractFillingSurface opening) {
                        openings.put(i, opening);
                    } else {
                        space.addBoundary(new AbstractSpaceBoundaryProperty(boundary));
                        hosts[i] = boundary instanceof AbstractConstructionSurface host ? host : null;
                    }
                }
                Objects.requireNonNull(groups.get(key))
                        .add(shape.solid() ? new SurfaceProperty("#" + polygon.getId()) : new SurfaceProperty(polygon));
                if (shape.solid()) {
                    own.add(new SurfaceProperty(polygon));
                }
            }
        }
        openings.forEach((index, opening) ->
                host(space, shape, hosts, index).getFillingSurfaces().add(new AbstractFillingSurfaceProperty(opening)));
        if (!own.isEmpty()) {
            setGeometry(
                    space,
                    level,
                    polygons.named(shape.solid() && level > 0 ? new Solid(new Shell(own)) : new MultiSurface(own)));
        }
        if (!roofEdge.isEmpty() && space instanceof AbstractBuilding building) {
            building.getDeprecatedProperties()
                    .setLod0RoofEdge(new MultiSurfaceProperty(polygons.named(new MultiSurface(roofEdge))));
        }
    }

    private boolean isThematic(AbstractSpace space, int level, Surface surface) {
        if (level < 2) {
            return version == 3 && level == 0 && surface.type() == SurfaceType.ROOF;
        }
        return surface.type() != SurfaceType.OTHER
                && space.isValidBoundary(WallSurface.class)
                && !(version == 1 && space instanceof BuildingInstallation);
    }

    /** The wall or roof that an opening lies in: the nearest, and of several as near the largest. */
    private static AbstractConstructionSurface host(
            AbstractSpace space, Shape shape, @Nullable AbstractConstructionSurface[] hosts, int opening) {
        Bounds box = shape.surfaces().get(opening).bounds();
        AbstractConstructionSurface best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < hosts.length; i++) {
            if (hosts[i] != null) {
                Bounds wall = shape.surfaces().get(i).bounds();
                double cost = girth(wall.union(box)) - 1.001 * girth(wall);
                best = cost < least ? hosts[i] : best;
                least = Math.min(least, cost);
            }
        }
        if (best == null) {
            best = new WallSurface();
            space.addBoundary(new AbstractSpaceBoundaryProperty(best));
        }
        return best;
    }

    private static double girth(Bounds box) {
        return box.maxX() - box.minX() + box.maxY() - box.minY() + box.maxZ() - box.minZ();
    }

    private AbstractThematicSurface boundary(Surface surface, int level, MultiSurface members) {
        SurfaceType type = surface.type();
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>(surface.attributes());
        boolean opening = type == SurfaceType.WINDOW || type == SurfaceType.DOOR;
        boolean outer = type == SurfaceType.OUTER_CEILING || type == SurfaceType.OUTER_FLOOR;
        if ((opening && level < 3 && version < 3) || (outer && version == 1)) {
            attributes.put(Marks.TYPE, SurfaceNames.of(type));
            type = SurfaceType.WALL;
        }
        AbstractThematicSurface boundary = switch (type) {
            case GROUND -> new GroundSurface();
            case WALL, OTHER -> new WallSurface();
            case ROOF -> new RoofSurface();
            case CLOSURE -> new ClosureSurface();
            case OUTER_CEILING -> new OuterCeilingSurface();
            case OUTER_FLOOR -> new OuterFloorSurface();
            case WINDOW -> new WindowSurface();
            case DOOR -> new DoorSurface();
            case INTERIOR_WALL -> new InteriorWallSurface();
            case CEILING -> new CeilingSurface();
            case FLOOR -> new FloorSurface();
        };
        if (attributes.get("id") instanceof String id && polygons.claim(id)) {
            boundary.setId(id);
            attributes.remove("id");
        }
        GmlAttributes.write(attributes, boundary);
        if (level == 4) {
            boundary.getDeprecatedProperties().setLod4MultiSurface(new MultiSurfaceProperty(members));
        } else {
            boundary.setMultiSurface(level, new MultiSurfaceProperty(members));
        }
        return boundary;
    }

    /** CityGML 3.0 dropped LoD 4 and loose surfaces at LoD 1; citygml4j keeps both as deprecated properties. */
    private void setGeometry(AbstractSpace space, int level, AbstractGeometry geometry) {
        SolidProperty solid = geometry instanceof Solid body ? new SolidProperty(body) : null;
        MultiSurfaceProperty surfaces = geometry instanceof MultiSurface multi ? new MultiSurfaceProperty(multi) : null;
        if (level == 1 && surfaces != null && version == 3) {
            GenericThematicSurface loose = new GenericThematicSurface();
            loose.setLod1MultiSurface(surfaces);
            space.addBoundary(new AbstractSpaceBoundaryProperty(loose));
        } else if (level == 1 && surfaces != null && space instanceof AbstractBuilding building) {
            building.getDeprecatedProperties().setLod1MultiSurface(surfaces);
        } else if (level < 4) {
            space.setSolid(level, solid);
            space.setMultiSurface(level, surfaces);
        } else if (space instanceof AbstractBuilding building) {
            building.getDeprecatedProperties().setLod4Solid(solid);
            building.getDeprecatedProperties().setLod4MultiSurface(surfaces);
        } else if (space instanceof BuildingRoom room) {
            room.getDeprecatedProperties().setLod4Solid(solid);
            room.getDeprecatedProperties().setLod4MultiSurface(surfaces);
        } else if (space instanceof BuildingFurniture furniture) {
            furniture.getDeprecatedProperties().setLod4Geometry(new GeometryProperty<>(geometry));
        } else if (space instanceof BuildingInstallation installation) {
            installation.getDeprecatedProperties().setLod4Geometry(new GeometryProperty<>(geometry));
        }
    }
}
