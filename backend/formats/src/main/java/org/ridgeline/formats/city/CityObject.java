package org.ridgeline.formats.city;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Member;
import org.ridgeline.model.city.RoofMeasures;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;

/**
 * A building, or something in it, as CityGML and CityJSON have it.
 *
 * @param kind null for the building itself and for its parts
 * @param shapes a map to which {@link #add} can add
 */
public record CityObject(
        String id, Member.@Nullable Kind kind, Map<String, @Nullable Object> attributes, Map<Lod, Shape> shapes) {

    /** Says which levels stand in for others that a format lacks, as in "1=1.3 3=4". */
    private static final String LEVELS = "ridgeline_lods";

    public CityObject(String id, Member.@Nullable Kind kind, Map<String, @Nullable Object> attributes) {
        this(id, kind, attributes, new TreeMap<>());
    }

    public static CityObject of(GroundObject object) {
        CityObject plain = new CityObject(object.id(), null, new LinkedHashMap<>(object.attributes()));
        plain.add(object.lod(), new Shape(false, object.surfaces()));
        return plain;
    }

    /**
     * Makes one ground object of the first and all that follow, at the finest level that any of them has. Its surfaces keep
     * their colours.
     */
    public static Optional<GroundObject> onGround(GroundObject.Type type, List<CityObject> family) {
        family.forEach(CityObject::restoreLevels);
        CityObject root = family.get(0);
        return family.stream()
                .flatMap(object -> object.shapes.keySet().stream())
                .max(Comparator.naturalOrder())
                .map(lod -> new GroundObject(
                        type,
                        root.id,
                        root.attributes,
                        lod,
                        family.stream()
                                .flatMap(object -> Stream.ofNullable(object.shapes.get(lod)))
                                .flatMap(shape -> shape.surfaces().stream())
                                .map(face -> new Surface(SurfaceType.OTHER, face.rings(), null, face.paint(), Map.of()))
                                .toList(),
                        false));
    }

    public void add(Lod lod, Shape shape) {
        if (!shape.surfaces().isEmpty()) {
            shapes.merge(lod, shape, Shells::merge);
        }
    }

    /** This object under the levels that a format has. Where two levels fall together, the finer one stays. */
    public CityObject withLevels(UnaryOperator<Lod> standIn) {
        Map<Lod, Lod> meant = new TreeMap<>();
        shapes.keySet().forEach(lod -> meant.put(standIn.apply(lod), lod));
        CityObject written = new CityObject(id, kind, new LinkedHashMap<>(attributes));
        StringJoiner changes = new StringJoiner(" ");
        meant.forEach((lod, real) -> {
            written.shapes.put(lod, Objects.requireNonNull(shapes.get(real)));
            if (!lod.equals(real)) {
                changes.add(lod + "=" + real);
            }
        });
        if (changes.length() > 0) {
            written.attributes.put(LEVELS, changes.toString());
        }
        return written;
    }

    private void restoreLevels() {
        if (attributes.remove(LEVELS) instanceof String changes) {
            for (String change : changes.split(" ", -1)) {
                if (change.matches("[0-4](\\.[0-3])?=[0-4](\\.[0-3])?")) {
                    int equals = change.indexOf('=');
                    Shape shape = shapes.remove(Lod.parse(change.substring(0, equals)));
                    if (shape != null) {
                        shapes.put(Lod.parse(change.substring(equals + 1)), shape);
                    }
                }
            }
        }
    }

    /** Makes a building of the first object, with all that follow as its parts and members. */
    public static Building assemble(List<CityObject> family) {
        family.forEach(CityObject::restoreLevels);
        CityObject root = family.get(0);
        List<CityObject> rest = family.subList(1, family.size());
        // Some models are rooms or elements alone, which then stand for the building.
        boolean bare = family.stream().allMatch(object -> object.kind != null || object.shapes.isEmpty());
        List<BuildingPart> parts = new ArrayList<>();
        List<Member> members = new ArrayList<>();
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>(root.attributes);
        for (CityObject child : rest) {
            if ((child.kind == null || bare) && !child.shapes.isEmpty()) {
                parts.add(new BuildingPart(child.shell(), null, child.id, child.attributes));
            } else if (child.kind != null) {
                members.add(new Member(child.kind, child.id, child.attributes, child.shapes));
            } else {
                child.attributes.forEach(attributes::putIfAbsent);
            }
        }
        if (!root.shapes.isEmpty()) {
            int finest = root.finestLevel();
            if (rest.stream().anyMatch(child -> child.kind == null && child.finestLevel() > finest)) {
                members.add(0, new Member(Member.Kind.OVERVIEW, root.id, Map.of(), root.shell()));
            } else {
                parts.add(0, new BuildingPart(root.shell(), null));
            }
        }
        Assessment assessment = Assessments.take(attributes);
        return new Building(root.id, attributes, parts, assessment, members);
    }

    /** The reverse of {@link #assemble}. A building in several unnamed pieces gets a part for each. */
    public static List<CityObject> family(Building building) {
        List<CityObject> family = new ArrayList<>();
        CityObject root = new CityObject(building.id(), null, Assessments.attributes(building));
        family.add(root);
        boolean pieces =
                building.parts().stream().filter(part -> part.id() == null).count() > 1;
        for (BuildingPart part : building.parts()) {
            String id = part.id();
            if (id == null && !pieces) {
                root.shapes.putAll(measured(part));
            } else {
                String name = id == null ? building.id() + "-part-" + family.size() : id;
                family.add(new CityObject(name, null, part.attributes(), measured(part)));
            }
        }
        for (Member member : building.members()) {
            if (member.kind() == Member.Kind.OVERVIEW) {
                member.shapes().forEach(root.shapes::putIfAbsent);
            } else {
                family.add(new CityObject(member.id(), member.kind(), member.attributes(), member.shapes()));
            }
        }
        return family;
    }

    /** The LoD 2 roof faces of a reconstructed part get their slope, azimuth and area. */
    private static Map<Lod, Shape> measured(BuildingPart part) {
        Map<Lod, Shape> shapes = new TreeMap<>(part.shapes());
        if (part.roofPlan() != null) {
            shapes.replaceAll((lod, shape) -> lod.level() == 2
                    ? new Shape(
                            shape.solid(),
                            shape.surfaces().stream().map(CityObject::measured).toList())
                    : shape);
        }
        return shapes;
    }

    private static Surface measured(Surface surface) {
        if (surface.type() != SurfaceType.ROOF) {
            return surface;
        }
        RoofMeasures.Face face = RoofMeasures.Face.of(surface);
        Map<String, @Nullable Object> measures = new LinkedHashMap<>();
        measures.put("slope", face.slope());
        measures.put("azimuth", face.azimuth());
        measures.put("area", face.area());
        return new Surface(surface.type(), surface.rings(), surface.texture(), surface.paint(), measures);
    }

    private int finestLevel() {
        return shapes.keySet().stream().mapToInt(Lod::level).max().orElse(-1);
    }

    private Map<Lod, Shape> shell() {
        Map<Lod, Shape> labelled = new TreeMap<>();
        shapes.forEach((lod, shape) -> labelled.put(lod, Shells.labelled(lod, shape)));
        return labelled;
    }
}
