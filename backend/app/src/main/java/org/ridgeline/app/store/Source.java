package org.ridgeline.app.store;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.maps.LayerClasses;

/**
 * What a dataset is made from, beside the files uploaded to it.
 *
 * @param paths absolute paths of files and folders on the server; they are read in place, and never changed
 * @param crs the coordinate system of files that carry none
 * @param idField the footprint attribute that identifies a building
 * @param addMissing whether buildings that the footprints lack are added
 * @param pointColours whether the points' colours texture roofs and ground
 * @param classes those assigned to the layers of maps, for this delivery and all later ones
 * @param update the latest delivery since the first import, if there was one
 */
public record Source(
        List<String> paths,
        @Nullable String crs,
        @Nullable String idField,
        boolean addMissing,
        boolean pointColours,
        List<LayerClasses> classes,
        @Nullable Update update) {
    public static final Source NONE = new Source(List.of(), null, null);

    /** How a later delivery joins a dataset. Either way, a building replaces the one with its id. The names are stored. */
    public enum Mode {
        /** More map sheets: the other buildings stay. */
        ADD,
        /** The whole city anew: the other buildings go. */
        REPLACE
    }

    /**
     * A later delivery.
     *
     * @param base the revision that it follows; once the dataset is past that, it has been applied
     * @param fingerprint of its files, where they were given on the command line
     */
    public record Update(
            Source files, Mode mode, int base, @Nullable String fingerprint) {}

    /** A source that was stored by an earlier version has no classes. */
    public Source {
        classes = Objects.requireNonNullElse(classes, List.of());
    }

    public Source(List<String> paths, @Nullable String crs, @Nullable String idField) {
        this(paths, crs, idField, false, false, List.of(), null);
    }

    public Source with(Update next) {
        return new Source(paths, crs, idField, addMissing, pointColours, classes, next);
    }

    /** With another system for the files that name none, which later deliveries inherit. */
    public Source corrected(String system) {
        Update last = update == null
                ? null
                : new Update(update.files.corrected(system), update.mode, update.base, update.fingerprint);
        return new Source(paths, crs == null ? null : system, idField, addMissing, pointColours, classes, last);
    }

    public Source withClasses(List<LayerClasses> others) {
        return new Source(paths, crs, idField, addMissing, pointColours, others, update);
    }

    public Source addingMissing(boolean add) {
        return new Source(paths, crs, idField, add, pointColours, classes, update);
    }

    public Source usingPointColours(boolean use) {
        return new Source(paths, crs, idField, addMissing, use, classes, update);
    }
}
