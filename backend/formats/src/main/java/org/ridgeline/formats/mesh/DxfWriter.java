package org.ridgeline.formats.mesh;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.crs.CoordinateSystem;

/** AutoCAD's DXF R12 in the model's own coordinates: 3D faces on a layer per type of surface, with the building's id. */
public final class DxfWriter extends MeshWriter {
    private static final int LONGEST_TEXT = 255;

    /** So many fit into a text even if each is written as a code. */
    private static final int COMMENT_LETTERS = 35;

    private final Writer out;

    public DxfWriter(OutputStream stream, CoordinateSystem system) throws IOException {
        out = text(stream);
        pairs(999, "Metres in " + system.code(), 0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009", 0, "ENDSEC");
        pairs(0, "SECTION", 2, "TABLES", 0, "TABLE", 2, "LTYPE", 70, 1);
        pairs(0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "Solid line", 72, 65, 73, 0, 40, 0.0, 0, "ENDTAB");
        pairs(0, "TABLE", 2, "LAYER", 70, SurfaceType.values().length + GroundObject.Type.values().length + 1);
        layer("TERRAIN", 3);
        for (SurfaceType type : SurfaceType.values()) {
            layer(type.name(), type == SurfaceType.ROOF ? 1 : type == SurfaceType.WINDOW ? 4 : 9);
        }
        for (GroundObject.Type type : GroundObject.Type.values()) {
            layer(type.name(), type == GroundObject.Type.WATER_BODY ? 5 : 8);
        }
        pairs(0, "ENDTAB", 0, "TABLE", 2, "APPID", 70, 1, 0, "APPID", 2, "RIDGELINE", 70, 0, 0, "ENDTAB");
        pairs(0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
    }

    @Override
    protected void write(String id, Map<String, @Nullable Object> attributes, Map<Mesh.Look, Mesh> meshes)
            throws IOException {
        String label = ascii(id);
        for (Map.Entry<Mesh.Look, Mesh> entry : meshes.entrySet()) {
            Mesh mesh = entry.getValue();
            Set<List<Integer>> sides = new HashSet<>();
            mesh.triangles.forEach(
                    t -> sides.addAll(List.of(List.of(t[0], t[1]), List.of(t[1], t[2]), List.of(t[2], t[0]))));
            for (int[] t : mesh.triangles) {
                pairs(0, "3DFACE", 8, entry.getKey().name().toUpperCase(Locale.ROOT));
                for (int corner = 0; corner < 4; corner++) {
                    double[] vertex = mesh.vertices.get(t[Math.min(corner, 2)]);
                    pairs(
                            10 + corner,
                            Mesh.metres(vertex[0]),
                            20 + corner,
                            Mesh.metres(vertex[1]),
                            30 + corner,
                            Mesh.metres(vertex[2]));
                }
                // A side that two triangles of a surface share is not drawn.
                int hidden = (sides.contains(List.of(t[1], t[0])) ? 1 : 0)
                        | (sides.contains(List.of(t[2], t[1])) ? 2 : 0)
                        | (sides.contains(List.of(t[0], t[2])) ? 8 : 0);
                pairs(70, hidden, 1001, "RIDGELINE", 1000, label);
            }
        }
    }

    @Override
    public void credit(String text) throws IOException {
        for (int from = 0; from < text.length(); from += COMMENT_LETTERS) {
            pairs(999, ascii(text.substring(from, Math.min(text.length(), from + COMMENT_LETTERS))));
        }
    }

    @Override
    public void finish() throws IOException {
        pairs(0, "ENDSEC", 0, "EOF");
        out.flush();
    }

    private void layer(String name, int colour) throws IOException {
        pairs(0, "LAYER", 2, name, 70, 0, 62, colour, 6, "CONTINUOUS");
    }

    private void pairs(Object... codesAndValues) throws IOException {
        for (Object item : codesAndValues) {
            out.write(item + "\r\n");
        }
    }

    private static String ascii(String text) {
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < text.length() && result.length() < LONGEST_TEXT - 7; i++) {
            char letter = text.charAt(i);
            result.append(
                    letter >= ' ' && letter <= '~'
                            ? String.valueOf(letter)
                            : String.format(Locale.ROOT, "\\U+%04X", (int) letter));
        }
        return result.toString();
    }
}
