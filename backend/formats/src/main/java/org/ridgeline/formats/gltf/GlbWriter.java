package org.ridgeline.formats.gltf;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes one mesh as binary glTF, with a primitive per material and a table of the features that it shows. */
public final class GlbWriter {
    private final double[] origin;
    private final Map<Material, Primitive> primitives = new LinkedHashMap<>();

    /** Vertices are offsets from {@code origin}, which has z up and keeps its double precision. */
    public GlbWriter(double[] origin) {
        this.origin = origin.clone();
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
        Arrays.stream(Primitive.yUp(origin)).forEach(node.putArray("translation")::add);

        primitives.values().removeIf(Primitive::isEmpty);
        if (!primitives.isEmpty()) {
            node.put("mesh", 0);
            ArrayNode mesh = root.putArray("meshes").addObject().putArray("primitives");
            ArrayNode materials = root.putArray("materials");
            primitives.forEach((material, primitive) -> {
                primitive.write(mesh.addObject().put("material", materials.size()), document);
                write(material, materials.addObject());
            });
            features.write(document);
        }
        return document.toGlb();
    }

    private static void write(Material material, ObjectNode json) {
        ObjectNode surface = json.put("name", material.name()).putObject("pbrMetallicRoughness");
        Arrays.stream(material.baseColorFactor()).forEach(surface.putArray("baseColorFactor")::add);
        surface.put("metallicFactor", 0).put("roughnessFactor", 1);
    }
}
