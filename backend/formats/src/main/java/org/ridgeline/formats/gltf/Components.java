package org.ridgeline.formats.gltf;

import java.nio.ByteBuffer;

/** The numbers of an accessor, by glTF's codes for their types. */
final class Components {
    private Components() {}

    /** In bytes. */
    static int size(int type) {
        return type <= 5121 ? 1 : type <= 5123 ? 2 : 4;
    }

    /** A {@code normalised} whole number stands for a fraction of the largest one. */
    static double read(ByteBuffer data, int at, int type, boolean normalised) {
        double value = switch (type) {
            case 5120 -> data.get(at);
            case 5121 -> data.get(at) & 0xff;
            case 5122 -> data.getShort(at);
            case 5123 -> data.getChar(at);
            case 5125 -> (double) data.getInt(at);
            default -> data.getFloat(at);
        };
        return normalised ? value / (Math.pow(2, 8 * size(type) - (type % 2 == 0 ? 1 : 0)) - 1) : value;
    }
}
