package org.ridgeline.formats.tileset;

import java.util.Arrays;
import org.ridgeline.formats.gltf.PlainGlb;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** How the tiles of a set are packed. */
public enum Compression {
    /** As they are made: quantised, compressed and instanced. */
    MESHOPT,
    /** For clients that know no glTF extension. */
    NONE;

    /** By its name in any letter case; {@code input} is the option that it came from. */
    public static Compression parse(String name, String input) {
        return Arrays.stream(values())
                .filter(compression -> compression.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        input, Message.of("pipeline.notKnown", name), Message.of("formats.chooseCompression")));
    }

    /** Takes a tile as it was made. */
    public byte[] pack(byte[] glb) {
        return this == NONE ? PlainGlb.of(glb) : glb;
    }
}
