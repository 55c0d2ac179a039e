package org.ridgeline.formats.citygml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.citygml4j.core.model.appearance.Appearance;
import org.citygml4j.core.model.building.AbstractBuilding;
import org.citygml4j.core.model.building.AbstractBuildingSubdivision;
import org.citygml4j.core.model.building.BuildingFurniture;
import org.citygml4j.core.model.building.BuildingRoom;
import org.citygml4j.core.model.building.Storey;
import org.citygml4j.core.model.cityobjectgroup.CityObjectGroup;
import org.citygml4j.core.model.cityobjectgroup.RoleProperty;
import org.citygml4j.core.model.common.GeometryInfo;
import org.citygml4j.core.model.construction.AbstractConstructionSurface;
import org.citygml4j.core.model.construction.AbstractFillingElement;
import org.citygml4j.core.model.construction.AbstractFillingSurfaceProperty;
import org.citygml4j.core.model.construction.AbstractInstallation;
import org.citygml4j.core.model.construction.Door;
import org.citygml4j.core.model.construction.RelationToConstruction;
import org.citygml4j.core.model.core.AbstractCityObject;
import org.citygml4j.core.model.core.AbstractSpace;
import org.citygml4j.core.model.core.AbstractSpaceBoundaryProperty;
import org.citygml4j.core.model.core.AbstractThematicSurface;
import org.citygml4j.core.model.core.ImplicitGeometry;
import org.citygml4j.core.model.core.ImplicitGeometryProperty;
import org.citygml4j.core.model.core.TransformationMatrix4x4;
import org.citygml4j.core.model.relief.TINRelief;
import org.citygml4j.core.visitor.ObjectWalker;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.city.CityObject;
import org.ridgeline.formats.city.FaceBuilder;
import org.ridgeline.formats.city.ModelSink;
import org.ridgeline.formats.city.Placement;
import org.ridgeline.formats.city.SurfaceNames;
import org.ridgeline.model.MalformedException;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Member;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;
import org.xmlobjects.gml.model.base.AbstractGML;
import org.xmlobjects.gml.model.base.AbstractInlineOrByReferenceProperty;
import org.xmlobjects.gml.model.geometry.primitives.AbstractRing;

/** Turns one top-level CityGML feature into buildings, ground objects or terrain. */
final class GmlFeature {
    private static final int FINEST = 4;

    private record Meaning(SurfaceType type, Map<String, @Nullable Object> attributes) {}

    private static final Meaning NONE = new Meaning(SurfaceType.OTHER, Map.of());
    private static final Meaning ROOF_EDGE = new Meaning(SurfaceType.ROOF, Map.of());

    private final AbstractCityObject feature;
    private final String id;
    private final SharedGeometries elsewhere;
    private final Placement placement;
    private final ModelSink sink;
    private final AppearanceIndex appearances;
    private final Map<String, AbstractGML> named = new HashMap<>();
    private final List<AbstractSpace> spaces = new ArrayList<>();
    private final List<AbstractThematicSurface> thematic = new ArrayList<>();
    private final List<TINRelief> reliefs = new ArrayList<>();
    private final IdentityHashMap<AbstractRing, Meaning> meanings = new IdentityHashMap<>();

    /** The polygons of shells, which an installation that lends them must not show again. */
    private final Set<AbstractRing> inShell = Collections.newSetFromMap(new IdentityHashMap<>());

    GmlFeature(
            AbstractCityObject feature,
            String otherwiseId,
            AppearanceIndex shared,
            SharedGeometries elsewhere,
            Placement placement,
            ModelSink sink) {
        this.feature = feature;
        this.elsewhere = elsewhere;
        this.placement = placement;
        this.sink = sink;
        id = Objects.requireNonNullElse(feature.getId(), otherwiseId);
        appearances = new AppearanceIndex(shared);
        feature.accept(new ObjectWalker() {
            @Override
            public void visit(AbstractGML object) {
                index(object);
            }
        });
    }

    private void index(AbstractGML object) {
        if (object.getId() != null) {
            named.putIfAbsent(object.getId(), object);
        }
        if (object instanceof Appearance appearance) {
            appearances.add(appearance);
        } else if (object instanceof AbstractSpace space) {
            spaces.add(space);
        } else if (object instanceof AbstractThematicSurface surface) {
            thematic.add(surface);
        } else if (object instanceof TINRelief relief) {
            reliefs.add(relief);
        }
    }

    void emit(String type) {
        if (feature instanceof CityObjectGroup group) {
            int number = 0;
            for (RoleProperty role : group.getGroupMembers()) {
                if (role.getObject() != null && role.getObject().getGroupMember() != null) {
                    AbstractCityObject member =
                            role.getObject().getGroupMember().getReferencedObject();
                    if (member != null) {
                        new GmlFeature(member, id + "-" + ++number, appearances, elsewhere, placement, sink)
                                .emit(member.getClass().getSimpleName());
                    }
                }
            }
        } else if (feature instanceof AbstractBuilding) {
            emitBuilding();
        } else if (!reliefs.isEmpty()) {
            reliefs.forEach(relief -> sink.relief(
                    shape(patches(relief.getTin()).all, false, placement).surfaces()));
        } else {
            Optional<GroundObject.Type> kind = GmlGround.typeOf(feature);
            if (kind.isEmpty() || sink.takesGround()) {
                kind.flatMap(this::onGround).ifPresentOrElse(sink::ground, () -> sink.other(type));
            }
        }
    }

    private Optional<GroundObject> onGround(GroundObject.Type type) {
        Map<String, @Nullable Object> attributes = GmlAttributes.read(feature);
        CityObject object = new CityObject(
                String.valueOf(Objects.requireNonNullElse(attributes.remove(Marks.ID), id)), null, attributes);
        GeometryInfo geometries = feature.getGeometryInfo(true);
        for (int level = FINEST; level >= 0 && object.shapes().isEmpty(); level--) {
            Set<AbstractRing> used = Collections.newSetFromMap(new IdentityHashMap<>());
            Patches patches = patches(geometries.getGeometries(level));
            patches.all.removeIf(patch -> !used.add(patch.outline()));
            object.add(new Lod(level, -1), shape(patches.all, false, placement));
            addInstances(object, geometries, level);
        }
        return CityObject.onGround(type, List.of(object));
    }

    private void emitBuilding() {
        for (AbstractThematicSurface surface : thematic) {
            Map<String, @Nullable Object> attributes = GmlAttributes.read(surface);
            String name = String.valueOf(Objects.requireNonNullElse(
                    attributes.remove(Marks.TYPE), surface.getClass().getSimpleName()));
            if (surface.getId() != null) {
                attributes.putIfAbsent("id", surface.getId());
            }
            Meaning meaning = new Meaning(SurfaceNames.parse(name), attributes.isEmpty() ? Map.of() : attributes);
            patches(surface.getGeometryInfo().getGeometries())
                    .all
                    .forEach(patch -> meanings.putIfAbsent(patch.outline(), meaning));
        }
        // Shells come first, so that it is known which polygons they borrow.
        spaces.sort(Comparator.comparing(space -> !(space instanceof AbstractBuilding)));
        List<CityObject> family = new ArrayList<>();
        for (AbstractSpace space : spaces) {
            Map<String, @Nullable Object> attributes = GmlAttributes.read(space);
            Object original = attributes.remove(Marks.ID);
            String own = original != null
                    ? original.toString()
                    : family.isEmpty() ? id : Objects.requireNonNullElse(space.getId(), id + "-part-" + family.size());
            CityObject object = new CityObject(own, kind(space, attributes.remove(Marks.KIND)), attributes);
            for (int level = 0; level <= FINEST; level++) {
                addLevel(object, space, level);
            }
            if (space instanceof AbstractFillingElement) {
                SurfaceType type = space instanceof Door ? SurfaceType.DOOR : SurfaceType.WINDOW;
                object.shapes()
                        .replaceAll((lod, shape) -> new Shape(
                                false,
                                shape.surfaces().stream()
                                        .map(face -> new Surface(
                                                type, face.rings(), face.texture(), face.paint(), face.attributes()))
                                        .toList()));
            }
            family.add(object);
        }
        sink.building(CityObject.assemble(family));
    }

    private static Member.@Nullable Kind kind(AbstractSpace space, @Nullable Object mark) {
        for (Member.Kind kind : Member.Kind.values()) {
            if (kind.name().equals(mark)) {
                return kind;
            }
        }
        if (space instanceof AbstractBuilding) {
            return null;
        } else if (space instanceof BuildingRoom) {
            return Member.Kind.ROOM;
        } else if (space instanceof BuildingFurniture) {
            return Member.Kind.FURNITURE;
        } else if (space instanceof AbstractBuildingSubdivision) {
            return space instanceof Storey ? Member.Kind.STOREY : Member.Kind.UNIT;
        }
        return space instanceof AbstractInstallation installation
                        && installation.getRelationToConstruction() == RelationToConstruction.INSIDE
                ? Member.Kind.INTERIOR_INSTALLATION
                : Member.Kind.INSTALLATION;
    }

    private void addLevel(CityObject object, AbstractSpace space, int level) {
        Lod lod = new Lod(level, -1);
        Set<AbstractRing> used = Collections.newSetFromMap(new IdentityHashMap<>());
        GeometryInfo geometries = space.getGeometryInfo();
        if (level == 0 && space instanceof AbstractBuilding building && building.hasDeprecatedProperties()) {
            patches(building.getDeprecatedProperties().getLod0RoofEdge())
                    .all
                    .forEach(patch -> meanings.put(patch.outline(), ROOF_EDGE));
        }
        List<Object> sources = new ArrayList<>(geometries.getGeometries(level));
        sources.add(boundaries(space, level));
        for (Object source : sources) {
            Patches patches = patches(source);
            patches.all.removeIf(patch -> !used.add(patch.outline())
                    || (object.kind() == Member.Kind.INSTALLATION && inShell.contains(patch.outline())));
            object.add(lod, shape(patches.all, patches.solids == 1 && patches.brokenLink == null, placement));
        }
        if (object.kind() == null) {
            inShell.addAll(used);
        }
        addInstances(object, geometries, level);
    }

    private void addInstances(CityObject object, GeometryInfo geometries, int level) {
        for (ImplicitGeometryProperty property : geometries.getImplicitGeometries(level)) {
            ImplicitGeometry instance = property.getObject();
            if (instance != null
                    && instance.getReferencePoint() != null
                    && instance.getReferencePoint().getObject() != null) {
                Patches patches = patches(instance.getRelativeGeometry());
                object.add(new Lod(level, -1), shape(patches.all, patches.solids == 1, placed(instance)));
            }
        }
    }

    /** The geometry of a space's surfaces, with their windows and doors. */
    private List<Object> boundaries(AbstractSpace space, int level) {
        List<Object> geometries = new ArrayList<>();
        for (AbstractSpaceBoundaryProperty property : space.getBoundaries()) {
            if (resolve(property) instanceof AbstractThematicSurface surface) {
                geometries.add(surface.getGeometryInfo().getGeometries(level));
                if (surface instanceof AbstractConstructionSurface wall) {
                    for (AbstractFillingSurfaceProperty opening : wall.getFillingSurfaces()) {
                        if (resolve(opening) instanceof AbstractThematicSurface filling) {
                            geometries.add(filling.getGeometryInfo().getGeometries(level));
                        }
                    }
                }
            }
        }
        return geometries;
    }

    private @Nullable Object resolve(AbstractInlineOrByReferenceProperty<?> property) {
        return property.getObject() != null || property.getHref() == null
                ? property.getObject()
                : named.get(GmlFile.target(property.getHref()));
    }

    private Placement placed(ImplicitGeometry instance) {
        List<Double> anchor = instance.getReferencePoint().getObject().toCoordinateList3D();
        List<Double> matrix = Objects.requireNonNullElseGet(
                        instance.getTransformationMatrix(), TransformationMatrix4x4::new)
                .toRowMajorList();
        return xyz -> {
            for (int i = 0; i < xyz.length && anchor.size() == 3; i += 3) {
                double[] local = {xyz[i], xyz[i + 1], xyz[i + 2], 1};
                for (int axis = 0; axis < 3; axis++) {
                    xyz[i + axis] = anchor.get(axis);
                    for (int k = 0; k < 4; k++) {
                        xyz[i + axis] += matrix.get(4 * axis + k) * local[k];
                    }
                }
            }
            placement.apply(xyz);
        };
    }

    private Patches patches(@Nullable Object geometry) {
        Patches patches =
                new Patches(link -> named.containsKey(link) ? named.get(link) : elsewhere.find(link), appearances);
        patches.add(geometry);
        if (patches.brokenLink != null) {
            sink.damaged(id, Message.of("formats.linkLeadsNo", patches.brokenLink));
        }
        return patches;
    }

    private Shape shape(List<Patches.Patch> patches, boolean solid, Placement place) {
        List<Surface> surfaces = new ArrayList<>();
        for (Patches.Patch patch : patches) {
            FaceBuilder face = new FaceBuilder(place);
            try {
                for (AbstractRing ring : patch.rings()) {
                    AppearanceIndex.Mapping mapping = appearances.mapping(ring.getId());
                    face.ring(coordinates(ring), mapping == null ? null : mapping.coordinates);
                }
            } catch (IllegalArgumentException e) {
                sink.damaged(id, Message.of("formats.surfaceCannotRead", Explained.by(e)));
                continue;
            }
            AppearanceIndex.Mapping mapping =
                    appearances.mapping(patch.outline().getId());
            Meaning meaning = meanings.getOrDefault(patch.outline(), NONE);
            Surface surface = face.build(
                    meaning.type,
                    mapping == null ? null : sink.image(mapping.image),
                    patch.paint(),
                    meaning.attributes);
            if (surface != null) {
                surfaces.add(patch.reversed() ? FaceBuilder.turned(surface) : surface);
            }
        }
        return new Shape(solid, surfaces);
    }

    private static double[] coordinates(AbstractRing ring) {
        List<Double> values = ring.toCoordinateList3D();
        if (values.isEmpty()) {
            throw new MalformedException(Message.of("formats.coordinatesNoNumbers"));
        }
        double[] xyz = new double[values.size() / 3 * 3];
        Arrays.setAll(xyz, values::get);
        return xyz;
    }
}
