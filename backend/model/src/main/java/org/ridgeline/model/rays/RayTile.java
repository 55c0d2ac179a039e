package org.ridgeline.model.rays;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;

/**
 * The triangles of one neighbourhood with their hierarchy. They are floats measured from the tile's centre, which is
 * good to 0.02 mm in a tile of 500 m. Immutable.
 */
public final class RayTile {
    /**
     * The triangles of one thing, nine numbers each, and the number by which a hit names it.
     *
     * @param closed whether they face outward and leave no gap, so that those that face a light cast the whole shadow
     */
    public record Mesh(int object, double[] triangles, boolean closed) {
        public Mesh(int object, double[] triangles) {
            this(object, triangles, false);
        }
    }

    /** Triangles overlap by this share of their size, so that no ray slips between two. */
    private static final double OVERLAP = 1e-9;

    /** A sweep tests one box for about this many triangles. */
    private static final int CLUSTER = 48;

    private final Bounds bounds;
    private final double originX;
    private final double originY;
    private final double originZ;
    private final float[] corners;
    private final int[] objects;
    private final ShadowCasters casters;
    private final Bvh tree;
    private final float[] box;
    private final float[] clusterBoxes;
    private final Bvh.Leaves leaves = this::hitTriangles;

    /** There must be at least one triangle. */
    public RayTile(List<Mesh> meshes) {
        bounds = meshes.stream().map(mesh -> Bounds.of(mesh.triangles())).reduce(Bounds.EMPTY, Bounds::union);
        if (bounds.isEmpty()) {
            throw new IllegalArgumentException("A tile needs a triangle");
        }
        double[] origin = {Math.rint(bounds.centreX()), Math.rint(bounds.centreY()), Math.rint(bounds.minZ())};
        originX = origin[0];
        originY = origin[1];
        originZ = origin[2];
        int count =
                meshes.stream().mapToInt(mesh -> mesh.triangles().length / 9).sum();
        float[] local = new float[9 * count];
        Mesh[] owners = new Mesh[count];
        int at = 0;
        for (Mesh mesh : meshes) {
            for (double coordinate : mesh.triangles()) {
                local[at] = (float) (coordinate - origin[at % 3]);
                owners[at++ / 9] = mesh;
            }
        }
        double turn = wallDirection(local);
        Bvh.Frame frame = new Bvh.Frame(originX, originY, originZ, Math.cos(turn), Math.sin(turn));
        tree = new Bvh(
                boxes(local, IntStream.rangeClosed(0, count).toArray(), frame.cos(), frame.sin()), CLUSTER, frame);
        corners = new float[local.length];
        objects = new int[count];
        float[] facings = new float[3 * count];
        for (int i = 0; i < count; i++) {
            System.arraycopy(local, 9 * tree.order[i], corners, 9 * i, 9);
            objects[i] = owners[tree.order[i]].object();
            double[] normal = owners[tree.order[i]].closed() ? normal(i) : new double[3];
            for (int axis = 0; axis < 3; axis++) {
                facings[3 * i + axis] = (float) normal[axis];
            }
        }
        casters = new ShadowCasters(corners, facings, tree.clusters);
        box = boxes(corners, new int[] {0, count}, 1, 0);
        clusterBoxes = boxes(corners, tree.clusters, 1, 0);
    }

    /** The way that most walls run, but for right angles. */
    private static double wallDirection(float[] c) {
        double cos = 0;
        double sin = 0;
        for (int at = 0; at < c.length; at += 9) {
            double x = (c[at + 4] - c[at + 1]) * (c[at + 8] - c[at + 2])
                    - (c[at + 5] - c[at + 2]) * (c[at + 7] - c[at + 1]);
            double y = (c[at + 5] - c[at + 2]) * (c[at + 6] - c[at]) - (c[at + 3] - c[at]) * (c[at + 8] - c[at + 2]);
            // The normal's fourth power as a complex number, scaled back to its length.
            double squared = x * x + y * y + 1e-12;
            double cubed = squared * Math.sqrt(squared);
            cos += (squared * squared - 8 * x * x * y * y) / cubed;
            sin += 4 * x * y * (x * x - y * y) / cubed;
        }
        return Math.atan2(sin, cos) / 4;
    }

    /** The box of each stretch of triangles between two limits, in a turned frame. */
    private static float[] boxes(float[] corners, int[] limits, double cos, double sin) {
        float[] boxes = BoxSplitter.emptyBoxes(limits.length - 1);
        float[] place = new float[3];
        for (int i = 0; i + 1 < limits.length; i++) {
            for (int at = 9 * limits[i]; at < 9 * limits[i + 1]; at += 3) {
                place[0] = (float) (corners[at] * cos + corners[at + 1] * sin);
                place[1] = (float) (corners[at + 1] * cos - corners[at] * sin);
                place[2] = corners[at + 2];
                for (int axis = 0; axis < 3; axis++) {
                    boxes[6 * i + axis] = Math.min(boxes[6 * i + axis], place[axis]);
                    boxes[6 * i + axis + 3] = Math.max(boxes[6 * i + axis + 3], place[axis]);
                }
            }
        }
        return boxes;
    }

    public Bounds bounds() {
        return bounds;
    }

    boolean cast(Ray ray, boolean any) {
        return tree.cast(ray, ray.tileStack, leaves, any);
    }

    void shade(Sweep sweep) {
        if (sweep.mayBeShadedBy(box, 0, originX, originY, originZ)) {
            int[] clusters = casters.clusters;
            for (int i = 0; i + 1 < clusters.length; i++) {
                if (sweep.mayBeShadedBy(clusterBoxes, 6 * i, originX, originY, originZ)) {
                    sweep.shade(casters.faces, clusters[i], clusters[i + 1] - clusters[i], originX, originY, originZ);
                }
            }
        }
    }

    double[] normal(int triangle) {
        double[] ring = new double[9];
        Arrays.setAll(ring, i -> corners[9 * triangle + i]);
        double[] vector = Rings.areaVector(List.of(ring));
        double length = Rings.length(vector);
        return new double[] {vector[0] / length, vector[1] / length, vector[2] / length};
    }

    private boolean hitTriangles(Ray ray, int first, int count, boolean any) {
        boolean hit = false;
        for (int triangle = first; triangle < first + count && !(hit && any); triangle++) {
            hit |= hitTriangle(ray, triangle);
        }
        return hit;
    }

    /** Möller and Trumbore's test, from either side. */
    boolean hitTriangle(Ray ray, int triangle) {
        int at = 9 * triangle;
        double ax = corners[at];
        double ay = corners[at + 1];
        double az = corners[at + 2];
        double bx = corners[at + 3] - ax;
        double by = corners[at + 4] - ay;
        double bz = corners[at + 5] - az;
        double cx = corners[at + 6] - ax;
        double cy = corners[at + 7] - ay;
        double cz = corners[at + 8] - az;
        double px = ray.dy * cz - ray.dz * cy;
        double py = ray.dz * cx - ray.dx * cz;
        double pz = ray.dx * cy - ray.dy * cx;
        double scale = 1 / (bx * px + by * py + bz * pz);
        double sx = ray.x - originX - ax;
        double sy = ray.y - originY - ay;
        double sz = ray.z - originZ - az;
        double u = (sx * px + sy * py + sz * pz) * scale;
        if (!(u >= -OVERLAP && u <= 1 + OVERLAP)) {
            return false;
        }
        double qx = sy * bz - sz * by;
        double qy = sz * bx - sx * bz;
        double qz = sx * by - sy * bx;
        double v = (ray.dx * qx + ray.dy * qy + ray.dz * qz) * scale;
        double distance = (cx * qx + cy * qy + cz * qz) * scale;
        if (v >= -OVERLAP && u + v <= 1 + OVERLAP && distance > ray.near && distance < ray.far) {
            ray.far = distance;
            ray.object = objects[triangle];
            ray.tile = this;
            ray.triangle = triangle;
            return true;
        }
        return false;
    }
}
