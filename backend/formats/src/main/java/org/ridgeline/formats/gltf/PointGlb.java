package org.ridgeline.formats.gltf;

/** Writes points as binary glTF. */
public final class PointGlb {
    private PointGlb() {}

    /**
     * Writes one or more points.
     *
     * @param xyz along the three {@code axes} from the {@code origin}, which has z up
     * @param colours red, green, blue and alpha of each point, in linear light
     * @param traits four more bytes for each, which become the attribute {@code _TRAITS}
     */
    public static byte[] write(double[] origin, double[][] axes, float[] xyz, byte[] colours, byte[] traits) {
        GltfDocument document = new GltfDocument();
        document.meshNode(origin, axes)
                .put("mode", 0)
                .putObject("attributes")
                .put("POSITION", document.positions(xyz))
                .put("COLOR_0", document.fractions(colours))
                .put("_TRAITS", document.fractions(traits));
        return document.toGlb();
    }
}
