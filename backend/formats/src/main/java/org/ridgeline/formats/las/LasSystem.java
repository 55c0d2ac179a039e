package org.ridgeline.formats.las;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.ridgeline.formats.geotiff.GeoKeys;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;

/** Reads a LAS file's coordinate system: from its well-known text, or failing that from its GeoTIFF keys. */
final class LasSystem {
    private LasSystem() {}

    static GeoKeys keys(LasHeader header) {
        ByteBuffer directory = header.records().getOrDefault(LasHeader.GEO_KEYS, ByteBuffer.allocate(0));
        int[] numbers = new int[directory.limit() / 2];
        Arrays.setAll(numbers, i -> directory.getChar(2 * i));
        return new GeoKeys(numbers);
    }

    static Optional<CoordinateSystem> of(LasHeader header, String file) {
        GeoKeys keys = keys(header);
        ByteBuffer record = header.records().get(LasHeader.WKT);
        String text = record == null ? "" : LasHeader.text(record, 0, record.limit());
        if (!text.contains("[")) {
            return keys.system(file);
        }
        try {
            return Optional.of(keys.complete(CoordinateSystem.parse(text, file)));
        } catch (InputException unusable) {
            return Optional.of(keys.system(file).orElseThrow(() -> unusable));
        }
    }
}
