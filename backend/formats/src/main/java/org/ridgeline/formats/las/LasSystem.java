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

    static Optional<CoordinateSystem> of(LasHeader header, String file) {
        ByteBuffer directory = header.records().getOrDefault(LasHeader.GEO_KEYS, ByteBuffer.allocate(0));
        int[] numbers = new int[directory.limit() / 2];
        Arrays.setAll(numbers, i -> directory.getChar(2 * i));
        GeoKeys keys = new GeoKeys(numbers);
        ByteBuffer record = header.records().get(LasHeader.WKT);
        String text = record == null ? "" : LasHeader.text(record, 0, record.limit());
        if (!text.contains("[")) {
            return keys.system(file);
        }
        try {
            CoordinateSystem system = CoordinateSystem.parse(text, file);
            return Optional.of(text.contains("VERT") ? system : keys.withHeightUnit(system));
        } catch (InputException unusable) {
            return Optional.of(keys.system(file).orElseThrow(() -> unusable));
        }
    }
}
