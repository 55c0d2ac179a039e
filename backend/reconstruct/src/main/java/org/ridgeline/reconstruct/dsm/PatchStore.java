package org.ridgeline.reconstruct.dsm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ridgeline.model.planes.FittedPlane;

/** Keeps each square's patch as a file in a scratch folder. Safe for concurrent use on different squares. */
final class PatchStore {
    private static final int PLANE_BYTES = 7 * Double.BYTES;

    private final Path folder;
    private final Set<Square> squares = ConcurrentHashMap.newKeySet();

    PatchStore(Path folder) {
        this.folder = folder;
    }

    /** Row by row from the south-west. */
    List<Square> level(int level) {
        return squares.stream()
                .filter(square -> square.level() == level)
                .sorted(Comparator.comparingInt(Square::row).thenComparingInt(Square::column))
                .toList();
    }

    boolean has(Square square) {
        return squares.contains(square);
    }

    void put(Square square, Patch patch) {
        int[][] lists = {patch.corners, patch.shapes.slots, patch.components, patch.strays};
        ByteBuffer out = ByteBuffer.allocate(Integer.BYTES
                        * (1
                                + Arrays.stream(lists)
                                        .mapToInt(list -> 1 + list.length)
                                        .sum())
                + Double.BYTES * patch.xyz.length
                + patch.gaps.length
                + PLANE_BYTES * patch.shapes.planes.size());
        for (int[] list : lists) {
            out.putInt(list.length);
            Arrays.stream(list).forEach(out::putInt);
        }
        Arrays.stream(patch.xyz).forEach(out::putDouble);
        for (boolean gap : patch.gaps) {
            out.put((byte) (gap ? 1 : 0));
        }
        out.putInt(patch.shapes.planes.size());
        for (FittedPlane p : patch.shapes.planes) {
            out.putDouble(p.x()).putDouble(p.y()).putDouble(p.z());
            out.putDouble(p.nx()).putDouble(p.ny()).putDouble(p.nz()).putDouble(p.rms());
        }
        try {
            Files.write(file(square), out.array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        squares.add(square);
    }

    Patch get(Square square) {
        ByteBuffer in;
        try {
            in = ByteBuffer.wrap(Files.readAllBytes(file(square)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        int[] corners = ints(in);
        int[] slots = ints(in);
        int[] components = ints(in);
        int[] strays = ints(in);
        double[] xyz = new double[3 * components.length];
        Arrays.setAll(xyz, i -> in.getDouble());
        boolean[] gaps = new boolean[corners.length / 3];
        for (int i = 0; i < gaps.length; i++) {
            gaps[i] = in.get() != 0;
        }
        List<FittedPlane> planes = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            planes.add(new FittedPlane(
                    in.getDouble(),
                    in.getDouble(),
                    in.getDouble(),
                    in.getDouble(),
                    in.getDouble(),
                    in.getDouble(),
                    in.getDouble()));
        }
        return new Patch(xyz, corners, gaps, new ShapeMap(slots, planes), components, strays);
    }

    private static int[] ints(ByteBuffer in) {
        int[] list = new int[in.getInt()];
        Arrays.setAll(list, i -> in.getInt());
        return list;
    }

    private Path file(Square square) {
        return folder.resolve("patch_" + square.level() + "_" + square.column() + "_" + square.row());
    }
}
