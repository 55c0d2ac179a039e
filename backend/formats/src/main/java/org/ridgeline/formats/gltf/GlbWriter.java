package org.ridgeline.formats.gltf;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.image.Picture;

/** Writes one mesh as binary glTF, with a primitive per material and a table of the features that it shows. */
public final class GlbWriter {
    private final double[] origin;
    private final Map<Material, Primitive> primitives = new LinkedHashMap<>();

    private final @Nullable Grid grid;

    private record Grid(double[][] axes, double step) {}

    /** Vertices are offsets from {@code origin}, which has z up and keeps its double precision. */
    public GlbWriter(double[] origin) {
        this(origin, null);
    }

    private GlbWriter(double[] origin, @Nullable Grid grid) {
        this.origin = origin.clone();
        this.grid = grid;
    }

    /**
     * A writer that quantises and compresses, for readers that know KHR_mesh_quantization and EXT_meshopt_compression.
     *
     * @param axes three unit vectors at right angles, along which vertices and normals are given
     * @param step to which positions are rounded; it grows for a mesh that is over 65,534 steps wide
     */
    public static GlbWriter compact(double[] origin, double[][] axes, double step) {
        return new GlbWriter(origin, new Grid(axes, step));
    }

    /** Where the triangles of a material go. */
    public Primitive primitive(Material material) {
        return primitives.computeIfAbsent(material, unused -> new Primitive());
    }

    /** Without any triangle, the result is a valid asset that shows nothing. */
    public byte[] write(FeatureTable<?> features) {
        GltfDocument document = new GltfDocument();
        ObjectNode root = document.root().put("scene", 0);
        root.putArray("scenes").addObject().putArray("nodes").add(0);
        ObjectNode node = root.putArray("nodes").addObject();
        primitives.values().removeIf(Primitive::isEmpty);
        Quantiser quantiser = place(node);
        if (!primitives.isEmpty()) {
            node.put("mesh", 0);
            ArrayNode mesh = root.putArray("meshes").addObject().putArray("primitives");
            ArrayNode materials = root.putArray("materials");
            primitives.forEach((material, primitive) -> {
                primitive.write(mesh.addObject().put("material", materials.size()), document, quantiser);
                write(material, materials.addObject(), document);
            });
            features.write(document);
        }
        return document.toGlb();
    }

    private @Nullable Quantiser place(ObjectNode node) {
        if (grid == null || primitives.isEmpty()) {
            Arrays.stream(Primitive.yUp(origin)).forEach(node.putArray("translation")::add);
            return null;
        }
        Quantiser quantiser = new Quantiser(primitives.values(), grid.step());
        Arrays.stream(quantiser.matrix(origin, grid.axes())).forEach(node.putArray("matrix")::add);
        return quantiser;
    }

    static void write(Material material, ObjectNode json, GltfDocument document) {
        ObjectNode surface = json.put("name", material.name()).putObject("pbrMetallicRoughness");
        Arrays.stream(material.baseColorFactor()).forEach(surface.putArray("baseColorFactor")::add);
        surface.put("metallicFactor", 0).put("roughnessFactor", 1);
        if (material.twoSided()) {
            json.put("doubleSided", true);
        }
        Picture picture = material.picture();
        if (picture != null) {
            surface.putObject("baseColorTexture").put("index", document.texture(picture));
        }
    }
}
