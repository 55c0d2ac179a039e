package org.ridgeline.analysis.proposal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.ridgeline.analysis.scene.Ground;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.text.Message;

/**
 * A proposed wall against noise. It is built like a thin building, and so is seen and casts shadows too. It is stored as JSON: add
 * fields, never rename them.
 *
 * @param id any text by which an editor knows it while its name changes
 * @param line x, y pairs
 * @param height above the ground all along
 * @param absorption the share of the sound that its faces take; by default that of an absorbing wall
 */
public record NoiseWall(
        @Nullable String id,
        String name,
        List<double[]> line,
        @Nullable Double height,
        @Nullable Double absorption) {
    private static final String ABSORPTION = "noiseWallAbsorption";

    /** In metres. */
    private static final double THICKNESS = 0.2;

    private static final double PANEL = 10;
    private static final double LONGEST = 5000;

    /** Of a building that such a wall has become; empty for any other. */
    public static OptionalDouble absorptionOf(Building building) {
        return building.attributes().get(ABSORPTION) instanceof Number share
                ? OptionalDouble.of(share.doubleValue())
                : OptionalDouble.empty();
    }

    /** What marks a building as such a wall. Nobody lives in it. */
    public static Map<String, @Nullable Object> attributes(double absorption) {
        return Map.of(ABSORPTION, absorption, "building", "shed");
    }

    /** As level panels that step with the ground. */
    public Built built(Ground ground) {
        Proposal checked = Proposal.ofBlocks(name, List.of());
        double tall = checked.number("height", height, 3, 0.5, 30);
        double absorbed = checked.number("absorption", absorption, 0.8, 0, 1);
        List<double[]> corners = Objects.requireNonNullElse(line, List.of());
        List<Proposal.Block> panels = new ArrayList<>();
        double length = 0;
        for (int i = 1; i < corners.size() && corners.stream().allMatch(one -> one != null && one.length >= 2); i++) {
            LineSegment side =
                    new LineSegment(corners.get(i - 1)[0], corners.get(i - 1)[1], corners.get(i)[0], corners.get(i)[1]);
            length += side.getLength();
            int count = length <= LONGEST && side.getLength() > 0.1 ? (int) Math.ceil(side.getLength() / PANEL) : 0;
            for (int panel = 0; panel < count; panel++) {
                panels.add(panel(side, (double) panel / count, (panel + 1.0) / count, tall, ground));
            }
        }
        if (panels.isEmpty() || !(length <= LONGEST)) {
            throw checked.problem(Message.of("noise.wallNoLine"), Message.of("noise.giveWallLine", LONGEST / 1000));
        }
        Building building = new Floors(0, 0).notedOn(Built.ofBlocks(name, panels));
        Map<String, @Nullable Object> attributes = new TreeMap<>(building.attributes());
        attributes.putAll(attributes(absorbed));
        Built.requireNear(checked, building, ground);
        return new Built(building.withAttributes(attributes), tall, length * THICKNESS, 0, length * THICKNESS * tall);
    }

    /** It overlaps the next a little, so that no sound slips through a bend. */
    private static Proposal.Block panel(LineSegment side, double from, double to, double height, Ground ground) {
        double overlap = THICKNESS / 2 / side.getLength();
        List<double[]> ring = new ArrayList<>();
        double lowest = Double.POSITIVE_INFINITY;
        double mean = 0;
        for (int corner = 0; corner < 4; corner++) {
            Coordinate place = side.pointAlongOffset(
                    corner == 0 || corner == 3 ? from - overlap : to + overlap,
                    (corner < 2 ? -THICKNESS : THICKNESS) / 2);
            ring.add(new double[] {place.x, place.y});
            lowest = Math.min(lowest, ground.heightAt(place.x, place.y));
            mean += ground.heightAt(place.x, place.y) / 4;
        }
        return new Proposal.Block(List.of(ring), lowest, mean + height);
    }
}
