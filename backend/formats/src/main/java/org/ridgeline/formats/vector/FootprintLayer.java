package org.ridgeline.formats.vector;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Message;

/**
 * The features of a vector file, in its order and its coordinates.
 *
 * @param footprints each with the feature's own {@code id} member as its id, or "" if it has none
 * @param systemName as the file has it
 * @param notes sentences on what was assumed in reading
 */
public record FootprintLayer(
        Path path, List<Footprint> footprints, @Nullable String systemName, List<Message> notes) {
    /** Passes on a file's features one by one, and returns its layer without them. */
    @FunctionalInterface
    public interface Reader {
        FootprintLayer read(Path file, Consumer<Footprint> sink);
    }

    private static final Envelope GLOBE = new Envelope(-180, 360, -90, 90);
    /** No building is 0.05 degrees wide, and none is 0.05 m wide. */
    private static final double WIDEST_IN_DEGREES = 0.05;

    /**
     * The system that the file names, else WGS 84 as RFC 7946 says, unless the coordinates cannot be degrees. Throws an
     * InputException if it names one that cannot be used.
     */
    public Optional<CoordinateSystem> system() {
        if (systemName != null) {
            CoordinateSystem named = CoordinateSystem.parse(systemName, path.toString());
            return named.isGeographic() && !isInDegrees() ? Optional.empty() : Optional.of(named);
        }
        return isInDegrees() ? Optional.of(CoordinateSystem.WGS84) : Optional.empty();
    }

    /** With all of a file's features in memory. */
    public static FootprintLayer whole(Path file, Reader reader) {
        List<Footprint> all = new ArrayList<>();
        return reader.read(file, all::add).with(all);
    }

    public FootprintLayer with(List<Footprint> others) {
        return new FootprintLayer(path, others, systemName, notes);
    }

    /** With x and y exchanged, and a note on that. */
    public FootprintLayer swapped() {
        AffineTransformation swap = new AffineTransformation(0, 1, 0, 1, 0, 0);
        Message note = Message.of("formats.northingLatitudeFirst", path.getFileName());
        return new FootprintLayer(
                path,
                footprints.stream()
                        .map(old ->
                                new Footprint(old.id(), swap.transform(old.outline()), old.attributes(), old.problem()))
                        .toList(),
                systemName,
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    private boolean isInDegrees() {
        int votes = 0;
        for (Footprint footprint : footprints) {
            Envelope box = footprint.outline().getEnvelopeInternal();
            if (!box.isNull()) {
                votes += GLOBE.contains(box) && box.maxExtent() < WIDEST_IN_DEGREES ? 1 : -1;
            }
        }
        return votes >= 0;
    }
}
