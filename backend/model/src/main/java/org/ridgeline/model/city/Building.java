package org.ridgeline.model.city;

import java.util.TreeMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    public Building withId(String other) {
        return new Building(other, attributes, parts, assessment, members);
    }

    /** Without the levels above {@code level}; a part that has only finer ones keeps its coarsest. */
    public Building upTo(int level) {
        List<BuildingPart> kept = new ArrayList<>();
        for (BuildingPart part : parts) {
            Map<Lod, Shape> shapes = new TreeMap<>(part.shapes());
            Lod coarsest = shapes.keySet().iterator().next();
            shapes.keySet().removeIf(lod -> lod.level() > level && !lod.equals(coarsest));
            kept.add(new BuildingPart(shapes, shapes.size() == part.shapes().size() ? part.roofPlan() : null, part.id(), part.attributes()));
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

    /** The box around every level of detail. */
    public Bounds bounds() {
        return shapes().map(Shape::bounds).reduce(Bounds.EMPTY, Bounds::union);
    }
}
