package org.ridgeline.analysis.wind.flow;

/**
 * Keeps the undisturbed wind as it is over empty land. A given profile is seldom in balance with the model and the cells, so
 * each layer gains or loses at the rate that makes up for that.
 */
final class Upkeep {
    private Upkeep() {}

    /**
     * Learns from an equation of the undisturbed wind, in a corner of the mesh where nothing stands. Writes each cell's rate of
     * gain times its volume to {@code gains}.
     */
    static void calibrate(Mesh mesh, Transport transport, float[] value, float[] source, float[] gains) {
        int corner = mesh.lattice.columns[0];
        float[] rates = new float[mesh.lattice.strides[1]];
        for (int k = 1; k <= mesh.lattice.z.count; k++) {
            int c = corner + k;
            float lacking = value[c] / transport.inverse[c] - transport.received(value, c) - source[c];
            // A cell whose value is prescribed has no balance.
            rates[k] = transport.inverse[c] <= Transport.PRESCRIBED ? 0 : lacking / (mesh.volume[c] * value[c]);
        }
        for (int column : mesh.lattice.columns) {
            for (int k = 1; k < rates.length; k++) {
                gains[column + k] = rates[k] * mesh.volume[column + k];
            }
        }
    }
}
