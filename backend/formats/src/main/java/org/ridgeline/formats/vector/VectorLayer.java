package org.ridgeline.formats.vector;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Footprint;

/**
 * A layer of polygons, lines or points that can be read any number of times.
 *
 * @param name its table's, or else its file's without the extension
 * @param systemName finds the coordinate system as the file has it
 * @param features passes them on in the file's order; one that is damaged has an empty geometry
 */
public record VectorLayer(
        Path file, String name, Supplier<@Nullable String> systemName, Consumer<Consumer<Footprint>> features) {
    /** A file's only layer. */
    public static List<VectorLayer> only(
            Path file, Supplier<@Nullable String> systemName, Consumer<Consumer<Footprint>> features) {
        return List.of(new VectorLayer(
                file, String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""), systemName, features));
    }

    public void read(Consumer<Footprint> sink) {
        features.accept(sink);
    }

    /** The first features. No more of the file is read. */
    public List<Footprint> first(int count) {
        List<Footprint> first = new ArrayList<>();
        try {
            read(feature -> {
                first.add(feature);
                if (first.size() == count) {
                    throw new Enough();
                }
            });
        } catch (Enough enough) {
            return first;
        }
        return first;
    }

    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
