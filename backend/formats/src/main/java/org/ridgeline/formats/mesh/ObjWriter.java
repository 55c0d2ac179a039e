package org.ridgeline.formats.mesh;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.city.Companions;
import org.ridgeline.model.crs.CoordinateSystem;

/** Wavefront OBJ in the model's own coordinates, z up, with an object per building and a material library. */
public final class ObjWriter extends MeshWriter {
    private final Writer out;
    private final Companions companions;
    private final Map<Mesh.Look, String> materials = new LinkedHashMap<>();
    private long vertexCount;
    private long textureCount;

    public ObjWriter(OutputStream stream, CoordinateSystem system, Companions companions) throws IOException {
        this.companions = companions;
        out = text(stream);
        out.write("# Metres in " + system.code() + ", z up\nmtllib " + companions.name(".mtl") + "\n");
    }

    @Override
    protected void write(String id, Map<String, @Nullable Object> attributes, Map<Mesh.Look, Mesh> meshes)
            throws IOException {
        out.write("o " + id.replaceAll("[\\s\\p{C}\\p{Z}\\\\#]", "_") + "\n");
        // Faces share their vertices, so that a solid stays closed.
        Map<String, Long> numbers = new HashMap<>();
        for (Map.Entry<Mesh.Look, Mesh> entry : meshes.entrySet()) {
            Mesh.Look look = entry.getKey();
            List<String> corners = new ArrayList<>();
            for (double[] vertex : entry.getValue().vertices) {
                String line = "v " + Mesh.metres(vertex[0]) + " " + Mesh.metres(vertex[1]) + " "
                        + Mesh.metres(vertex[2]) + "\n";
                if (!numbers.containsKey(line)) {
                    numbers.put(line, ++vertexCount);
                    out.write(line);
                }
                if (look.image() != null) {
                    out.write("vt " + Mesh.decimal(vertex[6], 6) + " " + Mesh.decimal(vertex[7], 6) + "\n");
                }
                corners.add(numbers.get(line) + (look.image() == null ? "" : "/" + ++textureCount));
            }
            out.write("usemtl " + materials.computeIfAbsent(look, key -> look.name() + "_" + materials.size()) + "\n");
            for (int[] triangle : entry.getValue().triangles) {
                out.write("f " + corners.get(triangle[0]) + " " + corners.get(triangle[1]) + " "
                        + corners.get(triangle[2]) + "\n");
            }
        }
    }

    @Override
    public void credit(String text) throws IOException {
        // A backslash at its end would join the next line to it.
        out.write("# " + text.replace('\\', '/') + "\n");
    }

    @Override
    public void finish() throws IOException {
        out.flush();
        StringBuilder library = new StringBuilder();
        materials.forEach((look, name) -> {
            String image = look.image();
            library.append("newmtl ")
                    .append(name)
                    .append("\nKd ")
                    .append(image != null && companions.find(image).isPresent() ? "1 1 1" : Mesh.channels(look.paint()))
                    .append("\nd ")
                    .append(Mesh.decimal(1 - look.paint().transparency(), 3))
                    .append(image == null ? "\n" : "\nmap_Kd " + companions.reference(image) + "\n");
        });
        companions.add(".mtl", library.toString().getBytes(StandardCharsets.UTF_8));
    }
}
