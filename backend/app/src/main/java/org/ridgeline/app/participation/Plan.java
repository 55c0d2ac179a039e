package org.ridgeline.app.participation;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.proposal.NoiseWall;
import org.ridgeline.analysis.scene.TrafficChange;
import org.ridgeline.analysis.scene.TreeChange;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;

/**
 * A consultation's own copy of its variants' geometry, so that the public sees no later draft. It is stored as JSON:
 * add fields, never rename them.
 */
record Plan(List<Copy> variants) {
    record Face(SurfaceType type, List<double[]> rings) {}

    /** Only a noise wall has an absorption. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Added(
            String name, List<List<Face>> parts, @Nullable Double absorption) {
        /** The planners' name for a building, which may be a file's, is not for the public. */
        static String nameAt(int index) {
            return "planned-" + (index + 1);
        }

        static Added of(Building building, int index) {
            return new Added(
                    nameAt(index),
                    building.parts().stream()
                            .map(part -> part.finest().surfaces().stream()
                                    .map(surface -> new Face(surface.type(), surface.rings()))
                                    .toList())
                            .toList(),
                    NoiseWall.absorptionOf(building).stream()
                            .boxed()
                            .findFirst()
                            .orElse(null));
        }

        Building building() {
            List<BuildingPart> shapes = parts.stream()
                    .map(faces -> faces.stream()
                            .map(face -> new Surface(face.type, face.rings))
                            .toList())
                    .map(surfaces -> new BuildingPart(Map.of(Lod.LOD2_2, new Shape(false, surfaces)), null))
                    .toList();
            return new Building(name, absorption == null ? Map.of() : NoiseWall.attributes(absorption), shapes, null);
        }
    }

    /** {@code noise} holds the parameters with which the planners had last worked out the noise. */
    record Copy(
            String id,
            List<Added> added,
            List<String> demolished,
            List<TrafficChange> traffic,
            List<TreeChange> trees,
            Map<String, Object> noise) {
        Copy {
            noise = Objects.requireNonNullElse(noise, Map.of());
            traffic = Objects.requireNonNullElse(traffic, List.of());
            trees = Objects.requireNonNullElse(trees, List.of());
        }

        Variant variant() {
            return new Variant(added.stream().map(Added::building).toList(), Set.copyOf(demolished), traffic, trees);
        }
    }
}
