package org.ridgeline.pipeline.editing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Vectors;
import org.ridgeline.model.solid.Mending;
import org.ridgeline.model.solid.SolidValidator;
import org.ridgeline.model.text.Message;

/** Makes valid solids of a model file's loose faces: it welds them on the millimetre grid, turns them outward, and closes flat openings. */
final class Solids {
    private record Vertex(long x, long y, long z) {}

    /** Between two numbered vertices. */
    private record Edge(int from, int to) {
        Edge reversed() {
            return new Edge(to, from);
        }

        Edge undirected() {
            return from < to ? this : reversed();
        }
    }

    private final Map<Vertex, Integer> numbers = new HashMap<>();
    private final List<Vertex> vertices = new ArrayList<>();

    /** Each face is its rings of vertices. */
    private final List<List<List<Integer>>> faces = new ArrayList<>();

    private final Map<Edge, List<Integer>> users = new HashMap<>();

    private Solids() {}

    /** Flat sheets, such as a ground plane, are left out. Anything else that is no solid is refused under the file's name. */
    static List<Shape> of(List<Surface> surfaces, String file) {
        Solids mesh = new Solids();
        surfaces.forEach(mesh::add);
        List<Shape> solids = new ArrayList<>();
        boolean[] taken = new boolean[mesh.faces.size()];
        for (int seed = 0; seed < taken.length; seed++) {
            if (!taken[seed]) {
                Shape solid = Mending.of(mesh.closed(mesh.shell(seed, taken)));
                if (Math.abs(solid.volume())
                        > 0.001
                                * solid.surfaces().stream()
                                        .mapToDouble(Surface::area)
                                        .sum()) {
                    SolidValidator.problem(solid).ifPresent(fault -> {
                        throw new InputException(
                                file, Message.of("edit.noValidSolid", fault), Message.of("edit.exportWatertightOnly"));
                    });
                    solids.add(solid);
                }
            }
        }
        if (solids.isEmpty()) {
            throw new InputException(file, Message.of("edit.facesEncloseNo"), Message.of("edit.exportWatertightCheck"));
        }
        return solids;
    }

    private void add(Surface surface) {
        double[] normal = surface.normal();
        double[] first = surface.rings().get(0);
        boolean planar = IntStream.range(0, first.length / 3)
                .allMatch(i -> Math.abs(Vectors.dot(
                                normal, Vectors.plus(Arrays.copyOfRange(first, 3 * i, 3 * i + 3), -1, first)))
                        < 0.005);
        if (planar) {
            add(surface.rings());
        } else {
            double[] triangles = surface.triangles();
            for (int at = 0; at < triangles.length; at += 9) {
                add(List.of(Arrays.copyOfRange(triangles, at, at + 9)));
            }
        }
    }

    private void add(List<double[]> rings) {
        List<List<Integer>> face = rings.stream().map(this::welded).toList();
        if (face.stream().allMatch(ring -> ring.size() >= 3)) {
            edges(face)
                    .forEach(edge -> users.computeIfAbsent(edge.undirected(), key -> new ArrayList<>())
                            .add(faces.size()));
            faces.add(face);
        }
    }

    private List<Integer> welded(double[] ring) {
        Set<Integer> corners = new LinkedHashSet<>();
        for (int at = 0; at < ring.length; at += 3) {
            corners.add(numbers.computeIfAbsent(
                    new Vertex(
                            Math.round(1000 * ring[at]),
                            Math.round(1000 * ring[at + 1]),
                            Math.round(1000 * ring[at + 2])),
                    vertex -> {
                        vertices.add(vertex);
                        return vertices.size() - 1;
                    }));
        }
        return List.copyOf(corners);
    }

    /** The faces that hang together with one over edges that only two of them share, all turned as it is. */
    private List<List<List<Integer>>> shell(int seed, boolean[] taken) {
        List<List<List<Integer>>> shell = new ArrayList<>(List.of(faces.get(seed)));
        taken[seed] = true;
        for (int next = 0; next < shell.size(); next++) {
            for (Edge edge : edges(shell.get(next))) {
                List<Integer> sharing = users.getOrDefault(edge.undirected(), List.of());
                for (int other : sharing) {
                    if (sharing.size() == 2 && !taken[other]) {
                        taken[other] = true;
                        shell.add(edges(faces.get(other)).contains(edge) ? turned(faces.get(other)) : faces.get(other));
                    }
                }
            }
        }
        return shell;
    }

    private Shape closed(List<List<List<Integer>>> shell) {
        Set<Edge> edges = shell.stream()
                .flatMap(face -> edges(face).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        TreeMap<Integer, Integer> open = new TreeMap<>();
        edges.stream().filter(edge -> !edges.contains(edge.reversed())).forEach(edge -> open.put(edge.to, edge.from));
        List<List<List<Integer>>> all = new ArrayList<>(shell);
        while (!open.isEmpty()) {
            List<Integer> rim = new ArrayList<>();
            for (Integer at = open.firstKey(); open.containsKey(at); at = open.remove(at)) {
                rim.add(at);
            }
            all.add(List.of(rim));
        }
        Shape solid = shape(all);
        return solid.volume() < 0 ? shape(all.stream().map(Solids::turned).toList()) : solid;
    }

    private Shape shape(List<List<List<Integer>>> shell) {
        List<Surface> plain = shell.stream()
                .map(face -> new Surface(
                        SurfaceType.OTHER,
                        face.stream()
                                .map(ring -> ring.stream()
                                        .map(vertices::get)
                                        .flatMapToLong(v -> LongStream.of(v.x, v.y, v.z))
                                        .mapToDouble(value -> value / 1000.0)
                                        .toArray())
                                .toList()))
                .toList();
        double base = new Shape(false, plain).bounds().minZ();
        return new Shape(
                true,
                plain.stream()
                        .map(surface -> new Surface(typeOf(surface, base), surface.rings()))
                        .toList());
    }

    private static SurfaceType typeOf(Surface surface, double base) {
        double up = surface.normal()[2];
        if (Math.abs(up) < Body.WALL) {
            return SurfaceType.WALL;
        }
        return up > 0
                ? SurfaceType.ROOF
                : surface.bounds().minZ() < base + 0.5 ? SurfaceType.GROUND : SurfaceType.OUTER_CEILING;
    }

    private static List<Edge> edges(List<List<Integer>> face) {
        return face.stream()
                .flatMap(ring -> IntStream.range(0, ring.size())
                        .mapToObj(i -> new Edge(ring.get(i), ring.get((i + 1) % ring.size()))))
                .toList();
    }

    private static List<List<Integer>> turned(List<List<Integer>> face) {
        return face.stream()
                .map(ring -> IntStream.range(0, ring.size())
                        .mapToObj(i -> ring.get(ring.size() - 1 - i))
                        .toList())
                .toList();
    }
}
