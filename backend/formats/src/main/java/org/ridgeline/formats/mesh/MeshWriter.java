package org.ridgeline.formats.mesh;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.city.CityWriter;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Bounds;

/** A writer for a format that knows named objects of triangles, and nothing of buildings. */
public abstract class MeshWriter implements CityWriter {
    @Override
    public final void write(Building building) throws IOException {
        Map<Mesh.Look, Mesh> meshes = Mesh.of(building.visibleSurfaces(), Mesh::look);
        if (!meshes.isEmpty()) {
            write(building.id(), building.attributes(), meshes);
        }
    }

    @Override
    public final void write(GroundObject object) throws IOException {
        String name = object.type().name().toLowerCase(Locale.ROOT);
        Map<Mesh.Look, Mesh> meshes =
                Mesh.of(object.surfaces(), surface -> new Mesh.Look(name, object.paintOf(surface), null));
        if (!meshes.isEmpty()) {
            write(object.id(), object.attributes(), meshes);
        }
    }

    @Override
    public final void writeRelief(String id, List<Surface> triangles) throws IOException {
        Map<Mesh.Look, Mesh> meshes = Mesh.of(triangles, surface -> Mesh.TERRAIN);
        if (!meshes.isEmpty()) {
            write(id, Map.of(), meshes);
        }
    }

    protected abstract void write(String id, Map<String, @Nullable Object> attributes, Map<Mesh.Look, Mesh> meshes)
            throws IOException;

    static Writer text(OutputStream stream) {
        return new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    }

    /** Where a format with small numbers has its origin: in whole metres, amid the buildings, at height 0. */
    protected static long[] origin(Bounds near) {
        return near.isEmpty() ? new long[2] : new long[] {Math.round(near.centreX()), Math.round(near.centreY())};
    }
}
