package org.ridgeline.texture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Member;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.geometry.Vectors;

/** A face seen square on, as a picture with a margin. Walls and slopes are upright in it. */
final class Chart {
    /** In texels around the face, so that filtering does not reach its neighbours in an atlas. */
    static final int MARGIN = 2;

    private static final int LONGEST = 2040;

    /** In square metres: the direction of anything smaller is lost in rounding. */
    private static final double LEAST_AREA = 1e-4;

    final double[] normal;
    /** A texel's side in metres. */
    final double texel;

    final int width;
    final int height;
    /** How far the face stands out of its plane, in metres. */
    final double warp;
    /** For each ring, the column and row of each vertex. */
    final List<float[]> corners = new ArrayList<>();

    private final double[] across;
    private final double[] down;
    private final double[] origin;

    /** The texel is larger than {@code wanted} only on a face that would not fit into an atlas. */
    Chart(Surface face, double wanted) {
        normal = face.normal();
        double[] outer = face.rings().get(0);
        double[] along = Math.abs(normal[2]) > 0.999 ? longestEdge(outer) : new double[] {-normal[1], normal[0], 0};
        double[] downward = Vectors.cross(along, normal);
        down = Vectors.plus(new double[3], 1 / Rings.length(downward), downward);
        across = Vectors.cross(normal, down);
        Envelope box = new Envelope();
        double highest = 0;
        for (int at = 0; at < outer.length; at += 3) {
            box.expandToInclude(offset(outer, at, outer, across), offset(outer, at, outer, down));
            highest = Math.max(highest, offset(outer, at, outer, normal));
        }
        warp = highest;
        texel = Math.max(wanted, box.maxExtent() / LONGEST);
        width = (int) Math.ceil(box.getWidth() / texel) + 2 * MARGIN;
        height = (int) Math.ceil(box.getHeight() / texel) + 2 * MARGIN;
        origin = Vectors.plus(
                Vectors.plus(outer, box.centre().x - texel * width / 2, across),
                box.centre().y - texel * height / 2,
                down);
        for (double[] ring : face.rings()) {
            float[] flat = new float[ring.length / 3 * 2];
            for (int i = 0; i < flat.length; i++) {
                flat[i] = (float) (offset(ring, i / 2 * 3, origin, i % 2 == 0 ? across : down) / texel);
            }
            corners.add(flat);
        }
    }

    /** Whether a surface is one that shows from outside, and so can have a chart. */
    static boolean suits(Surface surface) {
        return switch (surface.type()) {
            case GROUND, CLOSURE, INTERIOR_WALL, CEILING, FLOOR -> false;
            default -> surface.area() > LEAST_AREA && !Building.isOversized(surface.bounds());
        };
    }

    /** The finest surfaces of a building's outside. */
    static List<Surface> facesOf(Building building) {
        return Stream.concat(
                        building.parts().stream().flatMap(part -> part.finest().surfaces().stream()),
                        building.members().stream()
                                .filter(member -> member.kind() == Member.Kind.INSTALLATION)
                                .flatMap(member -> member.visibleSurfaces().stream()))
                .filter(Chart::suits)
                .toList();
    }

    /** Writes where in the model a texel's centre lies. */
    void place(int column, int row, double[] place) {
        for (int axis = 0; axis < 3; axis++) {
            place[axis] = origin[axis] + texel * ((column + 0.5) * across[axis] + (row + 0.5) * down[axis]);
        }
    }

    /** The texels whose centres are on the face, row by row. */
    BitSet inside() {
        BitSet inside = new BitSet(width * height);
        for (float[] ring : corners) {
            for (int a = ring.length - 2, b = 0; b < ring.length; a = b, b += 2) {
                int last = Math.min(height, (int) Math.ceil(Math.max(ring[a + 1], ring[b + 1]) - 0.5));
                for (int row = Math.max(0, (int) Math.ceil(Math.min(ring[a + 1], ring[b + 1]) - 0.5));
                        row < last;
                        row++) {
                    double crossing =
                            ring[a] + (row + 0.5 - ring[a + 1]) / (ring[b + 1] - ring[a + 1]) * (ring[b] - ring[a]);
                    inside.flip(
                            row * width + Math.max(0, Math.min(width, (int) Math.ceil(crossing - 0.5))),
                            (row + 1) * width);
                }
            }
        }
        return inside;
    }

    /** As {@link #inside}, without the outermost texels, into which a photo mixes what lies beyond; a sliver keeps them. */
    BitSet core() {
        BitSet inside = inside();
        BitSet core = new BitSet(width * height);
        for (int at = inside.nextSetBit(width + 1); at >= 0; at = inside.nextSetBit(at + 1)) {
            if (inside.get(at - 1) && inside.get(at + 1) && inside.get(at - width) && inside.get(at + width)) {
                core.set(at);
            }
        }
        return 3 * core.cardinality() > inside.cardinality() ? core : inside;
    }

    private static double offset(double[] ring, int at, double[] from, double[] axis) {
        return (ring[at] - from[0]) * axis[0] + (ring[at + 1] - from[1]) * axis[1] + (ring[at + 2] - from[2]) * axis[2];
    }

    private static double[] longestEdge(double[] ring) {
        double[] longest = {0, 0, 0};
        for (int a = ring.length - 3, b = 0; b < ring.length; a = b, b += 3) {
            double[] edge = {ring[b] - ring[a], ring[b + 1] - ring[a + 1], 0};
            longest = Rings.length(edge) > Rings.length(longest) ? edge : longest;
        }
        return longest;
    }
}
