package org.ridgeline.formats.gltf;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/** The three codecs of EXT_meshopt_compression, by way of meshoptimizer. */
enum Meshopt {
    ATTRIBUTES,
    TRIANGLES,
    INDICES;

    static {
        // The versions that the extension allows; the library's own default for vertices is newer.
        MeshOptimizer.meshopt_encodeVertexVersion(0);
        MeshOptimizer.meshopt_encodeIndexVersion(1);
    }

    /** The input is {@code count} vertices of equal size, or as many indices of four bytes. */
    byte[] encode(Bytes plain, int count) {
        int stride = plain.size() / count;
        long bound = switch (this) {
            case ATTRIBUTES -> MeshOptimizer.meshopt_encodeVertexBufferBound(count, stride);
            case TRIANGLES -> MeshOptimizer.meshopt_encodeIndexBufferBound(count, Integer.MAX_VALUE);
            case INDICES -> MeshOptimizer.meshopt_encodeIndexSequenceBound(count, Integer.MAX_VALUE);
        };
        ByteBuffer memory = MemoryUtil.memAlloc(Math.toIntExact(plain.size() + bound));
        try {
            ByteBuffer in =
                    memory.put(0, plain.toArray()).slice(0, plain.size()).order(ByteOrder.LITTLE_ENDIAN);
            ByteBuffer out = memory.slice(plain.size(), (int) bound);
            long size = switch (this) {
                case ATTRIBUTES -> MeshOptimizer.meshopt_encodeVertexBuffer(out, in, count, stride);
                case TRIANGLES -> MeshOptimizer.meshopt_encodeIndexBuffer(out, in.asIntBuffer());
                case INDICES -> MeshOptimizer.meshopt_encodeIndexSequence(out, in.asIntBuffer());
            };
            byte[] packed = new byte[(int) size];
            out.get(0, packed);
            return packed;
        } finally {
            MemoryUtil.memFree(memory);
        }
    }

    /** Gives {@code count} vertices or indices of {@code stride} bytes each. */
    byte[] decode(byte[] packed, int count, int stride) {
        ByteBuffer memory = MemoryUtil.memAlloc(count * stride + packed.length);
        try {
            ByteBuffer out = memory.slice(0, count * stride);
            ByteBuffer in = memory.put(count * stride, packed).slice(count * stride, packed.length);
            int failure = switch (this) {
                case ATTRIBUTES -> MeshOptimizer.meshopt_decodeVertexBuffer(out, count, stride, in);
                case TRIANGLES -> MeshOptimizer.meshopt_decodeIndexBuffer(out, count, stride, in);
                case INDICES -> MeshOptimizer.meshopt_decodeIndexSequence(out, count, stride, in);
            };
            if (failure != 0) {
                throw new IllegalArgumentException("A compressed buffer view is damaged");
            }
            byte[] plain = new byte[count * stride];
            out.get(0, plain);
            return plain;
        } finally {
            MemoryUtil.memFree(memory);
        }
    }
}
