package org.ridgeline.formats.mesh;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.city.Companions;
import org.ridgeline.model.city.Paint;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;

/** VRML97 with a named group per building. Its numbers are floats, so they count from a stated origin, with y up. */
public final class VrmlWriter extends MeshWriter {
    private final Writer out;
    private final Companions companions;
    private final long[] origin;

    public VrmlWriter(OutputStream stream, CoordinateSystem system, Bounds near, Companions companions)
            throws IOException {
        this.companions = companions;
        origin = origin(near);
        out = text(stream);
        out.write("#VRML V2.0 utf8\nWorldInfo { info [ \"Metres, x east, y up, z south, from " + origin[0] + " "
                + origin[1] + " 0 in " + system.code() + "\" ] }\n");
    }

    @Override
    protected void write(String id, Map<String, @Nullable Object> attributes, Map<Mesh.Look, Mesh> meshes)
            throws IOException {
        out.write("DEF ID_" + id.replaceAll("[^A-Za-z0-9_]", "_") + " Group { children [\n");
        for (Map.Entry<Mesh.Look, Mesh> entry : meshes.entrySet()) {
            Paint paint = entry.getKey().paint();
            String image = entry.getKey().image();
            Mesh mesh = entry.getValue();
            out.write("Shape { appearance Appearance { material Material { diffuseColor " + Mesh.channels(paint)
                    + " transparency " + Mesh.decimal(paint.transparency(), 3) + " }");
            if (image != null) {
                out.write(" texture ImageTexture { url " + quoted(companions.reference(image)) + " }");
            }
            out.write(" }\ngeometry IndexedFaceSet { solid FALSE coord Coordinate { point [\n");
            for (double[] vertex : mesh.vertices) {
                out.write(Mesh.metres(vertex[0] - origin[0]) + " " + Mesh.metres(vertex[2]) + " "
                        + Mesh.metres(origin[1] - vertex[1]) + ",\n");
            }
            if (image != null) {
                out.write("] } texCoord TextureCoordinate { point [\n");
                for (double[] vertex : mesh.vertices) {
                    out.write(Mesh.decimal(vertex[6], 6) + " " + Mesh.decimal(vertex[7], 6) + ",\n");
                }
            }
            out.write("] } coordIndex [\n");
            for (int[] triangle : mesh.triangles) {
                out.write(triangle[0] + " " + triangle[1] + " " + triangle[2] + " -1\n");
            }
            out.write("] } }\n");
        }
        out.write("] }\n");
    }

    @Override
    public void credit(String text) throws IOException {
        out.write("WorldInfo { info [ " + quoted(text) + " ] }\n");
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }

    private static String quoted(String text) {
        return '"' + text.replaceAll("[\"\\\\]", "\\\\$0") + '"';
    }
}
