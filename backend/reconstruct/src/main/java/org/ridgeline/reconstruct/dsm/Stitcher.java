package org.ridgeline.reconstruct.dsm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ridgeline.model.geometry.DisjointSets;
import org.ridgeline.model.planes.FittedPlane;

/** Joins patches at their shared vertices. A shape that a seam has cut is continued across it. */
final class Stitcher {
    private static final double PARALLEL = Math.cos(Math.toRadians(8));

    /** The vertices that several of the patches had. */
    final BitSet seams = new BitSet();

    final Patch joined;

    Stitcher(List<Patch> patches) {
        int most = patches.stream().mapToInt(Patch::vertices).sum();
        double[] xyz = new double[3 * most];
        int[] components = new int[most];
        boolean[] gaps = new boolean[patches.stream().mapToInt(Patch::triangles).sum()];
        List<FittedPlane> planes = new ArrayList<>();
        patches.forEach(patch -> planes.addAll(patch.shapes.planes));
        ShapeMap shapes = new ShapeMap(new int[ShapeMap.SLOTS * most], planes);
        DisjointSets continued = new DisjointSets(shapes.next());
        Map<Long, Integer> borders = new HashMap<>();
        IntList corners = new IntList();
        IntList strays = new IntList();
        int count = 0;
        int earlierShapes = 0;
        for (Patch patch : patches) {
            boolean[] border = patch.border();
            int[] renamed = new int[border.length];
            for (int own = 0; own < renamed.length; own++) {
                Integer known = border[own] ? borders.putIfAbsent(patch.key(own), count) : null;
                int vertex = known == null ? count++ : known;
                renamed[own] = vertex;
                seams.set(vertex, known != null);
                System.arraycopy(patch.xyz, 3 * own, xyz, 3 * vertex, 3);
                components[vertex] = patch.components[own];
                for (int slot = 0; patch.shapes.shape(own, slot) != 0; slot++) {
                    add(shapes, vertex, earlierShapes + patch.shapes.shape(own, slot), earlierShapes, continued);
                }
            }
            int earlier = corners.size() / 3;
            System.arraycopy(patch.gaps, 0, gaps, earlier, patch.triangles());
            Arrays.stream(patch.corners).forEach(corner -> corners.add(renamed[corner]));
            for (int at = 0; at < patch.strays.length; at++) {
                strays.add(patch.strays[at] + (at % 3 == 2 ? earlier : 0));
            }
            earlierShapes += patch.shapes.planes.size();
        }
        ShapeMap merged = new ShapeMap(new int[ShapeMap.SLOTS * count], planes);
        for (int at = 0; at < merged.slots.length; at++) {
            merged.add(at / ShapeMap.SLOTS, continued.find(shapes.slots[at]));
        }
        joined = new Patch(
                Arrays.copyOf(xyz, 3 * count),
                corners.toArray(),
                gaps,
                merged,
                Arrays.copyOf(components, count),
                strays.toArray());
    }

    private static void add(ShapeMap shapes, int vertex, int shape, int earlierShapes, DisjointSets continued) {
        FittedPlane own = shapes.plane(shape);
        for (int slot = 0; shapes.shape(vertex, slot) != 0 && shapes.shape(vertex, slot) <= earlierShapes; slot++) {
            FittedPlane other = shapes.plane(shapes.shape(vertex, slot));
            if (own.nx() * other.nx() + own.ny() * other.ny() + own.nz() * other.nz() > PARALLEL) {
                continued.join(shape, shapes.shape(vertex, slot));
                return;
            }
        }
        shapes.add(vertex, shape);
    }
}
