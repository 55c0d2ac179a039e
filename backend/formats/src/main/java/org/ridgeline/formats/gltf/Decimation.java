package org.ridgeline.formats.gltf;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/** Takes needless triangles out of a mesh, by way of meshoptimizer. */
public final class Decimation {
    /** In metres: corners this near to each other are one. */
    private static final double WELD = 1e-4;

    private Decimation() {}

    /** Triangles are nine numbers each. Those that remain have corners of the given ones, and stray by about {@code metres}. */
    public static double[] of(double[] triangles, double metres) {
        int count = triangles.length / 3;
        IntBuffer indices = MemoryUtil.memAllocInt(count);
        IntBuffer kept = MemoryUtil.memAllocInt(count);
        FloatBuffer positions = MemoryUtil.memAllocFloat(triangles.length);
        try {
            Map<List<Long>, Integer> numbers = new HashMap<>();
            int[] origins = new int[count];
            for (int at = 0; at < triangles.length; at += 3) {
                int number = numbers.computeIfAbsent(
                        List.of(
                                Math.round(triangles[at] / WELD),
                                Math.round(triangles[at + 1] / WELD),
                                Math.round(triangles[at + 2] / WELD)),
                        corner -> numbers.size());
                indices.put(at / 3, number);
                origins[number] = at;
                for (int axis = 0; axis < 3; axis++) {
                    positions.put(3 * number + axis, (float) (triangles[at + axis] - triangles[axis]));
                }
            }
            long left = MeshOptimizer.meshopt_simplify(
                    kept,
                    indices,
                    positions,
                    numbers.size(),
                    3L * Float.BYTES,
                    0,
                    (float) metres,
                    MeshOptimizer.meshopt_SimplifyErrorAbsolute,
                    null);
            double[] fewer = new double[3 * (int) left];
            Arrays.setAll(fewer, i -> triangles[origins[kept.get(i / 3)] + i % 3]);
            return fewer;
        } finally {
            MemoryUtil.memFree(indices);
            MemoryUtil.memFree(kept);
            MemoryUtil.memFree(positions);
        }
    }
}
