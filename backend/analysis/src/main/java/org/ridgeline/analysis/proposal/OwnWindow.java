package org.ridgeline.analysis.proposal;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;

/**
 * A window that the architect drew. It travels as the attributes of its pane, a surface that faces outward. Those are
 * stored with consultations: add names, never change them.
 *
 * @param room the name of the one behind it, which no other room of the building has; empty if none is known
 * @param storey counted from 0 at the ground floor
 * @param sill in metres above its floor
 * @param reveal in metres from the pane out to the facade
 */
public record OwnWindow(String room, int storey, double sill, double reveal) {
    public static Optional<OwnWindow> of(Surface pane) {
        Map<String, @Nullable Object> says = pane.attributes();
        return pane.type() == SurfaceType.WINDOW
                        && says.get("room") instanceof String room
                        && says.get("storey") instanceof Number storey
                        && says.get("sill") instanceof Number sill
                        && says.get("reveal") instanceof Number reveal
                ? Optional.of(new OwnWindow(room, storey.intValue(), sill.doubleValue(), reveal.doubleValue()))
                : Optional.empty();
    }

    public Surface notedOn(Surface pane) {
        return new Surface(
                SurfaceType.WINDOW,
                pane.rings(),
                null,
                pane.paint(),
                new TreeMap<>(Map.of("room", room, "storey", storey, "sill", sill, "reveal", reveal)));
    }

    /**
     * Where a rule tests it: half way across, in the plane of the facade, and as high as the rule asks. Where the pane
     * is not at that height, or lies in a roof, that is its middle.
     */
    public double[] point(Surface pane, double overFloor, double overSill) {
        double[] normal = pane.normal();
        double[] ring = pane.rings().get(0);
        Bounds box = pane.bounds();
        double middle = (box.minZ() + box.maxZ()) / 2;
        double[] place = {box.centreX(), box.centreY(), middle};
        double off = IntStream.range(0, 3)
                .mapToDouble(axis -> (place[axis] - ring[axis]) * normal[axis])
                .sum();
        Arrays.setAll(place, axis -> place[axis] + (reveal + Sampler.LIFT - off) * normal[axis]);
        if (Math.abs(normal[2]) < Body.WALL) {
            double asked = box.minZ() + Math.max(overFloor - sill, overSill);
            place[2] += asked > box.minZ() && asked < box.maxZ() ? asked - middle : 0;
        }
        return place;
    }
}
