package org.ridgeline.formats.gltf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.city.Companions;
import org.ridgeline.formats.city.Spool;
import org.ridgeline.formats.image.Picture;
import org.ridgeline.formats.json.JsonValues;
import org.ridgeline.formats.mesh.Mesh;
import org.ridgeline.formats.mesh.MeshWriter;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Paint;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;

/**
 * Binary glTF for modelling programs: a named node per building with its attributes, embedded pictures, and no
 * extension. The file states its lengths first, so its parts wait on disk.
 */
public final class GlbModelWriter extends MeshWriter {
    private static final int FLOAT = 5126;
    private static final int UNSIGNED_INT = 5125;
    private static final int VERTICES = 34962;
    private static final int INDICES = 34963;
    private static final long MOST_BYTES = 0xFFFF_FFFFL;

    private final OutputStream out;
    private final CoordinateSystem system;
    private final Companions companions;
    private final long[] origin;
    private final Map<String, Spool> arrays = new LinkedHashMap<>();
    private final Spool binary = new Spool();
    private final Spool roots = new Spool();

    /** A member of the asset with its comma, or "". */
    private String copyright = "";

    private final Map<Mesh.Look, Long> materials = new HashMap<>();
    private final Map<String, Long> textures = new HashMap<>();

    public GlbModelWriter(OutputStream out, CoordinateSystem system, Bounds near, Companions companions)
            throws IOException {
        this.out = out;
        this.system = system;
        this.companions = companions;
        origin = origin(near);
    }

    @Override
    protected void write(String id, Map<String, @Nullable Object> attributes, Map<Mesh.Look, Mesh> meshes)
            throws IOException {
        double[] first = meshes.values().iterator().next().vertices.get(0);
        long east = Math.round(first[0]);
        long north = Math.round(first[1]);
        List<Object> primitives = new ArrayList<>();
        for (Map.Entry<Mesh.Look, Mesh> entry : meshes.entrySet()) {
            Mesh mesh = entry.getValue();
            Map<String, Long> columns = new TreeMap<>();
            columns.put("POSITION", accessor(mesh, 3, v -> new double[] {v[0] - east, v[2], north - v[1]}));
            columns.put("NORMAL", accessor(mesh, 3, v -> new double[] {v[3], v[5], -v[4]}));
            if (texture(entry.getKey().image()) >= 0) {
                columns.put("TEXCOORD_0", accessor(mesh, 2, v -> new double[] {v[6], 1 - v[7]}));
            }
            ByteBuffer indices = ByteBuffer.allocate(12 * mesh.triangles.size());
            indices.order(ByteOrder.LITTLE_ENDIAN);
            mesh.triangles.forEach(t -> indices.putInt(t[0]).putInt(t[1]).putInt(t[2]));
            long corners = add(
                    "accessors",
                    Map.of(
                            "bufferView",
                            view(indices.array(), INDICES),
                            "componentType",
                            UNSIGNED_INT,
                            "count",
                            3 * mesh.triangles.size(),
                            "type",
                            "SCALAR"));
            primitives.add(new TreeMap<>(
                    Map.of("attributes", columns, "indices", corners, "material", material(entry.getKey()))));
        }
        long mesh = add("meshes", Map.of("name", id, "primitives", primitives));
        roots.add(Long.toString(add(
                "nodes",
                Map.of(
                        "name",
                        id,
                        "mesh",
                        mesh,
                        "translation",
                        List.of(east - origin[0], 0, origin[1] - north),
                        "extras",
                        attributes))));
    }

    @Override
    public void credit(String text) {
        copyright = ",\"copyright\":" + JsonValues.text(text);
    }

    @Override
    public void finish() throws IOException {
        try (Spool json = new Spool()) {
            OutputStream text = new OutputStream() {
                @Override
                public void write(int value) throws IOException {
                    json.write(new byte[] {(byte) value});
                }

                @Override
                public void write(byte[] bytes, int from, int length) throws IOException {
                    json.write(Arrays.copyOfRange(bytes, from, from + length));
                }
            };
            writeJson(text);
            json.write(" ".repeat((int) (-json.bytes() & 3)).getBytes(StandardCharsets.US_ASCII));
            long length = 20 + json.bytes() + (binary.bytes() > 0 ? 8 + binary.bytes() : 0);
            checkSize(length);
            out.write(buffer(20)
                    .putInt(0x46546C67)
                    .putInt(2)
                    .putInt((int) length)
                    .putInt((int) json.bytes())
                    .putInt(0x4E4F534A)
                    .array());
            json.copyTo(out);
        }
        if (binary.bytes() > 0) {
            out.write(buffer(8).putInt((int) binary.bytes()).putInt(0x004E4942).array());
            binary.copyTo(out);
        }
        out.flush();
    }

    @Override
    public void close() throws IOException {
        binary.close();
        roots.close();
        for (Spool array : arrays.values()) {
            array.close();
        }
    }

    private void writeJson(OutputStream text) throws IOException {
        if (binary.bytes() > 0) {
            add("buffers", Map.of("byteLength", binary.bytes()));
        }
        print(
                text,
                "{\"asset\":{\"version\":\"2.0\",\"generator\":\"Ridgeline\",\"extras\":{\"crs\":\"" + system.code()
                        + "\",\"origin\":[" + origin[0] + "," + origin[1] + ",0]}" + copyright + "}");
        if (roots.size() > 0) {
            print(text, ",\"scene\":0,\"scenes\":[{\"nodes\":[");
            roots.copyTo(text);
            print(text, "]}]");
        }
        for (Map.Entry<String, Spool> array : arrays.entrySet()) {
            print(text, ",\"" + array.getKey() + "\":[");
            array.getValue().copyTo(text);
            print(text, "]");
        }
        print(text, "}");
    }

    private long accessor(Mesh mesh, int width, UnaryOperator<double[]> column) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(4 * width * mesh.vertices.size());
        bytes.order(ByteOrder.LITTLE_ENDIAN);
        List<Double> low = new ArrayList<>(Collections.nCopies(width, Double.MAX_VALUE));
        List<Double> high = new ArrayList<>(Collections.nCopies(width, -Double.MAX_VALUE));
        for (double[] vertex : mesh.vertices) {
            double[] values = column.apply(vertex);
            for (int i = 0; i < width; i++) {
                float value = (float) values[i];
                bytes.putFloat(value);
                low.set(i, Math.min(low.get(i), value));
                high.set(i, Math.max(high.get(i), value));
            }
        }
        return add(
                "accessors",
                Map.of(
                        "bufferView",
                        view(bytes.array(), VERTICES),
                        "componentType",
                        FLOAT,
                        "count",
                        mesh.vertices.size(),
                        "type",
                        "VEC" + width,
                        "min",
                        low,
                        "max",
                        high));
    }

    private long material(Mesh.Look look) throws IOException {
        Long known = materials.get(look);
        if (known == null) {
            Paint paint = look.paint();
            long texture = texture(look.image());
            Map<String, Object> surface = new TreeMap<>(Map.of("metallicFactor", 0));
            if (texture >= 0) {
                surface.put("baseColorTexture", Map.of("index", texture));
            } else {
                surface.put(
                        "baseColorFactor",
                        List.of(
                                linear(paint.channel(0)),
                                linear(paint.channel(1)),
                                linear(paint.channel(2)),
                                1 - paint.transparency()));
            }
            known = add(
                    "materials",
                    Map.of(
                            "name",
                            look.name(),
                            "pbrMetallicRoughness",
                            surface,
                            "doubleSided",
                            true,
                            "alphaMode",
                            paint.transparency() > 0 ? "BLEND" : "OPAQUE"));
            materials.put(look, known);
        }
        return known;
    }

    /** Its index, or -1 if there is no picture. */
    private long texture(@Nullable String image) throws IOException {
        if (image != null && !textures.containsKey(image)) {
            Picture picture = companions.find(image).flatMap(Picture::read).orElse(null);
            textures.put(
                    image,
                    picture == null
                            ? -1
                            : add(
                                    "textures",
                                    Map.of(
                                            "source",
                                            add(
                                                    "images",
                                                    Map.of(
                                                            "bufferView",
                                                            view(picture.bytes(), 0),
                                                            "mimeType",
                                                            picture.mediaType())))));
        }
        return textures.getOrDefault(image, -1L);
    }

    private long view(byte[] content, int target) throws IOException {
        Map<String, Object> view =
                new TreeMap<>(Map.of("buffer", 0, "byteOffset", binary.bytes(), "byteLength", content.length));
        if (target != 0) {
            view.put("target", target);
        }
        binary.write(content);
        binary.write(new byte[-content.length & 3]);
        checkSize(binary.bytes());
        return add("bufferViews", view);
    }

    private long add(String array, Map<String, ?> item) throws IOException {
        Spool spool = arrays.get(array);
        if (spool == null) {
            spool = new Spool();
            arrays.put(array, spool);
        }
        return spool.add(JsonValues.text(new TreeMap<>(item)));
    }

    private static void checkSize(long bytes) {
        if (bytes > MOST_BYTES) {
            throw new InputException(
                    "glTF", Message.of("formats.modelLargerThan"), Message.of("formats.exportSmallerArea"));
        }
    }

    private static double linear(double channel) {
        return channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4);
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static void print(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
