package org.ridgeline.formats.gltf;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Little-endian numbers in an array that grows. */
final class Bytes {
    private ByteBuffer buffer = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);

    Bytes putInt(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    Bytes putFloat(float value) {
        room(Float.BYTES).putFloat(value);
        return this;
    }

    Bytes putFloats(float[] values) {
        for (float value : values) {
            putFloat(value);
        }
        return this;
    }

    Bytes put(byte[] bytes) {
        room(bytes.length).put(bytes);
        return this;
    }

    Bytes padTo(int multiple, char filler) {
        while (size() % multiple != 0) {
            room(1).put((byte) filler);
        }
        return this;
    }

    float floatAt(int at) {
        return buffer.getFloat(at);
    }

    int size() {
        return buffer.position();
    }

    byte[] toArray() {
        return Arrays.copyOf(buffer.array(), size());
    }

    private ByteBuffer room(int more) {
        if (buffer.remaining() < more) {
            buffer = ByteBuffer.allocate(2 * (size() + more))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(buffer.array(), 0, size());
        }
        return buffer;
    }
}
