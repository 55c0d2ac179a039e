package org.ridgeline.reconstruct.dsm;

/** The paper's rules for where a vertex may collapse to, and its topological filter. */
final class Constraints {
    /** What a vertex is to its shapes. */
    enum Kind {
        /** It lies on no shape. */
        FREE,
        /** All its triangles lie on all its shapes. */
        SURFACE,
        /** It may move along its shapes' borders. */
        BORDER,
        /** Several borders of one shape meet in it, or its shapes' borders have no direction in common. */
        CORNER
    }

    /** In cells: how far a raster's staircase strays from a straight border. */
    private static final double STAIRCASE = 1.5;

    /** In cells. Up to this tolerance, the bound itself keeps a corner as well as a turn of borders can tell one. */
    private static final double TIGHT = 2;

    private final boolean tight;
    private final double[] xyz;
    private final ShapeMap shapes;
    private final Star star;

    /** The one or two neighbours that a border vertex may go to, or -1. */
    private int ahead;

    private int behind;
    private Kind kind = Kind.FREE;

    /** The two neighbours through which each of the centre's borders runs. */
    private final IntList ends = new IntList();

    Constraints(Mesh mesh, Star star, double tolerance) {
        tight = tolerance <= TIGHT;
        xyz = mesh.xyz;
        shapes = mesh.shapes;
        this.star = star;
    }

    /** Classifies the star's centre, after taking from it each shape that none of its triangles lies on. */
    Kind classify() {
        ends.clear();
        kind = Kind.FREE;
        for (int slot = 0; shapes.shape(star.centre, slot) != 0; ) {
            if (respect(shapes.shape(star.centre, slot))) {
                slot++;
            } else {
                shapes.remove(star.centre, slot);
            }
        }
        return kind;
    }

    /** For the centre that was classified last. */
    boolean allow(int target) {
        return switch (kind) {
            case FREE -> !digsTunnel(target);
            case SURFACE -> true;
            case BORDER ->
                (target == ahead || target == behind) && (tight || (ahead >= 0 && behind >= 0) || !cutsCorner(target));
            case CORNER -> false;
        };
    }

    /** Narrows the centre's freedom by one shape, and tells whether any triangle supports that. */
    private boolean respect(int shape) {
        int inside = 0;
        int borders = 0;
        int first = 0;
        int last = 0;
        for (int k = 0; k < star.size; k++) {
            if (liesOn(k, shape)) {
                inside++;
                // The inner edges cancel, and leave the two ends of the run.
                first ^= star.from[k] ^ star.to[k];
                if (star.following[k] < 0 || !liesOn(star.following[k], shape)) {
                    borders++;
                    last = star.to[k];
                }
            }
        }
        first ^= last;
        if (borders == 1) {
            ends.add(first).add(last);
        }
        if (inside == 0 || kind == Kind.CORNER) {
            return inside > 0;
        } else if (borders == 0) {
            kind = kind == Kind.FREE ? Kind.SURFACE : kind;
        } else if (borders > 1) {
            kind = Kind.CORNER;
        } else if (kind != Kind.BORDER) {
            kind = Kind.BORDER;
            ahead = last;
            behind = first;
        } else {
            ahead = ahead == first || ahead == last ? ahead : -1;
            behind = behind == first || behind == last ? behind : -1;
            kind = ahead < 0 && behind < 0 ? Kind.CORNER : kind;
        }
        return true;
    }

    /** Where borders part, the paper has a corner. They also part at each step of a staircase, so a real turn is asked for. */
    private boolean cutsCorner(int target) {
        for (int at = 0; at < ends.size(); at += 2) {
            int other = ends.get(at) == target ? ends.get(at + 1) : ends.get(at);
            double along = 0;
            double length = 0;
            double away = 0;
            for (int axis = 0; axis < 3; axis++) {
                double edge = xyz[3 * other + axis] - xyz[3 * target + axis];
                double offset = xyz[3 * star.centre + axis] - xyz[3 * target + axis];
                along += edge * offset;
                length += edge * edge;
                away += offset * offset;
            }
            double share = Math.max(0, Math.min(1, along / length));
            if (away - share * (2 * along - share * length) > STAIRCASE * STAIRCASE) {
                return true;
            }
        }
        return false;
    }

    private boolean liesOn(int k, int shape) {
        return shapes.has(star.from[k], shape) && shapes.has(star.to[k], shape);
    }

    /** Whether a new edge would join two vertices on shapes that do not meet there, such as a roof and the ground. */
    private boolean digsTunnel(int target) {
        for (int k = 0; k < star.size && shapes.shape(target, 0) != 0; k++) {
            int other = star.to[k];
            boolean joined =
                    star.touches(k, target) || (star.following[k] >= 0 && star.to[star.following[k]] == target);
            if (!joined && shapes.shape(other, 0) != 0 && !shapes.share(other, target)) {
                return true;
            }
        }
        return false;
    }
}
