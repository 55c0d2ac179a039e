package org.ridgeline.formats.las;

import com.github.mreutegg.laszip4j.laszip.LASpoint;
import com.github.mreutegg.laszip4j.laszip.LASreadPoint;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Mends laszip4j 0.20 from outside, after each point. Its readers of extra bytes and waveform packets forget to keep the
 * point from which the next is predicted, and that of colour with infrared reads from a layer that is empty. Their state
 * is private, so this goes by reflection; {@code LasRelabellerTest} fails if a new version changes it.
 */
final class LazRepairs {
    private static final Map<Class<?>, Map<String, Field>> FIELDS = new ConcurrentHashMap<>();

    private final LASpoint point;
    private final List<Runnable> repairs = new ArrayList<>();

    /** Without {@code allFields}, only what the colours need is mended. */
    LazRepairs(LASreadPoint reader, LASpoint point, boolean allFields) {
        this.point = point;
        Object[] readers = (Object[]) get(reader, "readers_compressed");
        for (int i = 0; i < readers.length; i++) {
            int item = i;
            Object own = readers[i];
            switch (point.items[i].type) {
                case RGBNIR14 ->
                    repairs.add(() -> {
                        if ((int) get(own, "num_bytes_RGB") == 0) {
                            set(own, "changed_RGB", false);
                        }
                    });
                case BYTE ->
                    repairs.addAll(allFields ? List.of(() -> set(own, "last_item", record(point, item))) : List.of());
                case WAVEPACKET14 -> repairs.addAll(allFields ? List.of(new Packets(own, item)::keep) : List.of());
                default -> {}
            }
        }
    }

    void afterPoint() {
        repairs.forEach(Runnable::run);
    }

    /** A public field of one of a point's items, whose classes the library hides. */
    static Object field(LASpoint point, int item, String name) {
        return get(record(point, item), name);
    }

    /** Keeps the last waveform packet of each of a scanner's four channels. */
    private final class Packets {
        private final Object reader;
        private final int item;
        private final @Nullable Object[] kept = new Object[4];
        private int channel;

        Packets(Object reader, int item) {
            this.reader = reader;
            this.item = item;
        }

        @SuppressWarnings("ReferenceEquality") // a channel that begins gets a new packet
        void keep() {
            Object[] channels = (Object[]) get(reader, "contexts");
            int now = (int) get(reader, "current_context");
            boolean begun = get(channels[now], "last_item") != kept[now];
            // The format predicts the first point after a change to a known channel from the former channel.
            int predicted = begun ? now : channel;
            if (!(boolean) get(reader, "changed_wavepacket")) {
                ((Object[]) point.PointRecords)[item] = get(channels[predicted], "last_item");
            }
            kept[predicted] = record(point, item);
            set(channels[predicted], "last_item", record(point, item));
            channel = now;
        }
    }

    private static Object record(LASpoint point, int item) {
        return ((Object[]) point.PointRecords)[item];
    }

    private static Object get(Object owner, String name) {
        try {
            return Objects.requireNonNull(fieldOf(owner, name).get(owner));
        } catch (IllegalAccessException e) {
            throw new LinkageError(name, e);
        }
    }

    private static void set(Object owner, String name, Object value) {
        try {
            fieldOf(owner, name).set(owner, value);
        } catch (IllegalAccessException e) {
            throw new LinkageError(name, e);
        }
    }

    private static Field fieldOf(Object owner, String name) {
        Map<String, Field> fields = FIELDS.computeIfAbsent(owner.getClass(), type -> {
            Field[] declared = type.getDeclaredFields();
            Field.setAccessible(declared, true);
            return Arrays.stream(declared).collect(Collectors.toMap(Field::getName, field -> field));
        });
        return Objects.requireNonNull(fields.get(name), name);
    }
}
