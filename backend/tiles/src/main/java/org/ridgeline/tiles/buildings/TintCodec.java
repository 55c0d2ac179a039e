package org.ridgeline.tiles.buildings;

import java.util.List;
import org.ridgeline.formats.packed.Packer;
import org.ridgeline.formats.packed.Unpacker;
import org.ridgeline.texture.Tint;

/** The tints of a cell's buildings as bytes, for a {@link SharedCache}. */
final class TintCodec {
    private TintCodec() {}

    static byte[] encode(List<Tint> tints) {
        Packer out = new Packer();
        out.list(tints, tint -> {
            out.text(tint.id());
            out.number(tint.x());
            out.number(tint.y());
            out.count(tint.roof());
            out.count(tint.wall());
            out.flag(tint.textured());
        });
        return out.toBytes();
    }

    static List<Tint> decode(byte[] bytes) {
        Unpacker in = new Unpacker(bytes);
        return in.list(() -> new Tint(in.text(), in.number(), in.number(), in.count(), in.count(), in.flag()));
    }
}
