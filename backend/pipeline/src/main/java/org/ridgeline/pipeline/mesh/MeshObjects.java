package org.ridgeline.pipeline.mesh;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Paint;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.city.Texture;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;
import org.ridgeline.reconstruct.dsm.Patch;
import org.ridgeline.reconstruct.dsm.Square;

/** Turns a mesh's objects into buildings of loose triangles, which every writer, the store and the analyses take. */
public final class MeshObjects {
    private static final Lod LOD = Lod.parse("2");
    private static final Paint GROUND = new Paint(0xC9CDB8, 0);

    /** A face whose normal has less of a vertical part than this is a wall. */
    private static final double WALL = 0.2;

    private final SurfaceMesh mesh;

    /** The triangles of the objects that reach into patches which are still to come. */
    private final Map<Integer, List<Surface>> open = new TreeMap<>();

    private int position;
    private long triangles;

    private MeshObjects(SurfaceMesh mesh) {
        this.mesh = mesh;
    }

    /**
     * Hands over the objects in a fixed order, and returns the number of the mesh's triangles.
     *
     * @param whole whether each patch's ground comes too, and all has its texture
     */
    public static long each(SurfaceMesh mesh, boolean whole, Consumer<Building> sink) {
        MeshObjects objects = new MeshObjects(mesh);
        List<Square> squares = mesh.tree.level(0);
        mesh.progress.report(Message.of("pipeline.writingObjects"), 0, squares.size());
        for (Square square : squares) {
            mesh.workers.submit(
                    () -> objects.surfaces(square, whole),
                    surfaces -> {
                        objects.deliver(square, surfaces, whole, sink);
                        mesh.progress.report(Message.of("pipeline.writingObjects"), ++objects.position, squares.size());
                    },
                    1);
        }
        mesh.workers.finish();
        return objects.triangles;
    }

    private Map<Integer, List<Surface>> surfaces(Square square, boolean textured) {
        Patch patch = mesh.tree.patch(square);
        Envelope area = mesh.bounds(patch).envelope();
        String picture = textured ? mesh.photos.draw(square, area).orElse(null) : null;
        Map<Integer, List<Surface>> surfaces = new TreeMap<>();
        for (int t = 0; t < patch.triangles(); t++) {
            double[] corners = mesh.triangle(patch, t);
            double[] vector = Rings.areaVector(List.of(corners));
            boolean ground = patch.component(t) == 0;
            SurfaceType raised = vector[2] < WALL * Rings.length(vector) ? SurfaceType.WALL : SurfaceType.ROOF;
            surfaces.computeIfAbsent(patch.component(t), number -> new ArrayList<>())
                    .add(new Surface(
                            ground ? SurfaceType.OTHER : raised,
                            List.of(corners),
                            texture(picture, area, corners),
                            ground ? GROUND : null,
                            Map.of()));
        }
        return surfaces;
    }

    private static @Nullable Texture texture(@Nullable String picture, Envelope area, double[] corners) {
        if (picture == null) {
            return null;
        }
        float[] uv = new float[6];
        for (int k = 0; k < 3; k++) {
            uv[2 * k] = (float) ((corners[3 * k] - area.getMinX()) / area.getWidth());
            uv[2 * k + 1] = (float) ((corners[3 * k + 1] - area.getMinY()) / area.getHeight());
        }
        return new Texture(picture, List.of(uv));
    }

    private void deliver(
            Square square, Map<Integer, List<Surface>> surfaces, boolean withGround, Consumer<Building> sink) {
        surfaces.forEach((number, faces) -> {
            triangles += faces.size();
            if (number != 0) {
                open.computeIfAbsent(number, first -> new ArrayList<>()).addAll(faces);
            } else if (withGround) {
                sink.accept(building("ground-" + square.column() + "-" + square.row(), faces));
            }
        });
        for (Iterator<Map.Entry<Integer, List<Surface>>> all = open.entrySet().iterator(); all.hasNext(); ) {
            Map.Entry<Integer, List<Surface>> object = all.next();
            if (Objects.requireNonNull(mesh.components.get(object.getKey())).lastSquare() == position) {
                sink.accept(building(mesh.feature(object.getKey()).id(), object.getValue()));
                all.remove();
            }
        }
    }

    private static Building building(String id, List<Surface> faces) {
        return new Building(id, Map.of(), List.of(new BuildingPart(Map.of(LOD, new Shape(false, faces)), null)), null);
    }
}
