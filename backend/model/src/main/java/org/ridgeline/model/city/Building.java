package org.ridgeline.model.city;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.geometry.Bounds;

/**
 * One immutable version of a building, in metres in its dataset's coordinate system.
 *
 * @param attributes the footprint's own, as JSON-like values; they can be personal data
 * @param parts one per piece of the footprint; none where the footprint was unusable
 * @param assessment how it was reconstructed, or null if it was not
 * @param members its rooms, installations and the like
 */
public record Building(
        String id,
        Map<String, @Nullable Object> attributes,
        List<BuildingPart> parts,
        @Nullable Assessment assessment,
        List<Member> members) {
    /** In metres. A building that measures more in any direction is taken to have a stray vertex. */
    public static final int LARGEST = 2000;

    public Building(
            String id,
            Map<String, @Nullable Object> attributes,
            List<BuildingPart> parts,
            @Nullable Assessment assessment) {
        this(id, attributes, parts, assessment, List.of());
    }

    public Building {
        attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
        parts = List.copyOf(parts);
        members = List.copyOf(members);
    }

    /** Whether a box is too large to be that of a sound building. */
    public static boolean isOversized(Bounds box) {
        return box.longestSide() > LARGEST;
    }

    public Building withId(String other) {
        return new Building(other, attributes, parts, assessment, members);
    }

    public Building withAttributes(Map<String, @Nullable Object> others) {
        return new Building(id, others, parts, assessment, members);
    }

    /** Whether its shape is handwork. */
    public boolean isEdited() {
        return assessment != null && assessment.method().equals(Assessment.EDITED);
    }

    /** With only these attributes, on itself and on all that it holds. */
    public Building withAttributesAmong(Collection<String> names) {
        return new Building(
                id,
                among(attributes, names),
                parts.stream()
                        .map(part -> new BuildingPart(
                                shapesAmong(part.shapes(), names),
                                part.roofPlan(),
                                part.id(),
                                among(part.attributes(), names)))
                        .toList(),
                assessment,
                members.stream()
                        .map(member -> new Member(
                                member.kind(),
                                member.id(),
                                among(member.attributes(), names),
                                shapesAmong(member.shapes(), names)))
                        .toList());
    }

    /** The names of all attributes, of itself and of all that it holds. */
    public Set<String> attributeNames() {
        Set<String> names = new HashSet<>(attributes.keySet());
        parts.forEach(part -> names.addAll(part.attributes().keySet()));
        members.forEach(member -> names.addAll(member.attributes().keySet()));
        shapes().forEach(shape -> shape.surfaces()
                .forEach(surface -> names.addAll(surface.attributes().keySet())));
        return names;
    }

    /** The levels that its parts and members have, ascending. */
    public List<Lod> lods() {
        return Stream.concat(
                        parts.stream().map(BuildingPart::shapes),
                        members.stream().map(Member::shapes))
                .flatMap(shapes -> shapes.keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Without the levels above {@code level}; a part that has only finer ones keeps its coarsest. */
    public Building upTo(int level) {
        List<BuildingPart> kept = new ArrayList<>();
        for (BuildingPart part : parts) {
            Map<Lod, Shape> shapes = new TreeMap<>(part.shapes());
            Lod coarsest = shapes.keySet().iterator().next();
            shapes.keySet().removeIf(lod -> lod.level() > level && !lod.equals(coarsest));
            kept.add(new BuildingPart(
                    shapes,
                    shapes.size() == part.shapes().size() ? part.roofPlan() : null,
                    part.id(),
                    part.attributes()));
        }
        List<Member> inside = new ArrayList<>();
        for (Member member : members) {
            Map<Lod, Shape> shapes = new TreeMap<>(member.shapes());
            if (!shapes.keySet().removeIf(lod -> lod.level() > level) || !shapes.isEmpty()) {
                inside.add(new Member(member.kind(), member.id(), member.attributes(), shapes));
            }
        }
        return new Building(id, attributes, kept, assessment, inside);
    }

    /** What there is to see at the finest level: the shell without its closures, and installations, rooms and furniture. */
    public List<Surface> visibleSurfaces() {
        List<Surface> surfaces = new ArrayList<>();
        parts.forEach(part -> surfaces.addAll(part.finest().surfaces()));
        members.forEach(member -> surfaces.addAll(member.visibleSurfaces()));
        surfaces.removeIf(surface -> surface.type() == SurfaceType.CLOSURE);
        return surfaces;
    }

    /** Every shape of its parts and members, at every level of detail. */
    public Stream<Shape> shapes() {
        return Stream.concat(
                parts.stream().flatMap(part -> part.shapes().values().stream()),
                members.stream().flatMap(member -> member.shapes().values().stream()));
    }

    /** Whether any surface has a texture. */
    public boolean isTextured() {
        return shapes().flatMap(shape -> shape.surfaces().stream()).anyMatch(surface -> surface.texture() != null);
    }

    /** With each surface of its parts and members exchanged for one of the same form. */
    public Building withSurfaces(UnaryOperator<Surface> change) {
        UnaryOperator<Map<Lod, Shape>> changed = shapes -> {
            Map<Lod, Shape> result = new TreeMap<>(shapes);
            result.replaceAll((lod, shape) -> new Shape(
                    shape.solid(), shape.surfaces().stream().map(change).toList()));
            return result;
        };
        return new Building(
                id,
                attributes,
                parts.stream()
                        .map(part -> new BuildingPart(
                                changed.apply(part.shapes()), part.roofPlan(), part.id(), part.attributes()))
                        .toList(),
                assessment,
                members.stream()
                        .map(member -> new Member(
                                member.kind(), member.id(), member.attributes(), changed.apply(member.shapes())))
                        .toList());
    }

    /** The box around every level of detail. */
    public Bounds bounds() {
        return shapes().map(Shape::bounds).reduce(Bounds.EMPTY, Bounds::union);
    }

    private static Map<String, @Nullable Object> among(
            Map<String, @Nullable Object> attributes, Collection<String> names) {
        Map<String, @Nullable Object> kept = new LinkedHashMap<>(attributes);
        kept.keySet().retainAll(names);
        return kept;
    }

    private static Map<Lod, Shape> shapesAmong(Map<Lod, Shape> shapes, Collection<String> names) {
        Map<Lod, Shape> kept = new TreeMap<>(shapes);
        kept.replaceAll((lod, shape) -> new Shape(
                shape.solid(),
                shape.surfaces().stream()
                        .map(face -> face.attributes().isEmpty()
                                ? face
                                : new Surface(
                                        face.type(),
                                        face.rings(),
                                        face.texture(),
                                        face.paint(),
                                        among(face.attributes(), names)))
                        .toList()));
        return kept;
    }
}
