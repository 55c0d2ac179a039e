package org.ridgeline.app.store;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;

/**
 * What is known of one state of a dataset's buildings as a whole. It is stored as JSON: add fields, never rename them.
 *
 * @param crs the coordinate system, in metres, of the buildings and the terrain
 * @param bounds around the buildings
 * @param extent on the globe, around those that have a height
 * @param timeZone the one found at that place
 * @param lods the levels of detail that occur, ascending
 * @param quality how many buildings have each {@link Quality} label
 * @param medianRmse in metres, over the buildings that have a fit
 * @param attributes the names of all footprint attributes
 * @param notes what was assumed, in plain words
 * @param defects how many buildings have faulty geometry
 * @param textured whether any has a texture
 * @param changes from the revision before, or null in the first
 * @param preview while the first import runs, how far it has come; then null
 */
public record Revision(
        int number,
        String crs,
        @JsonIgnoreProperties("empty") Bounds bounds,
        Extent extent,
        String timeZone,
        int buildings,
        List<Integer> lods,
        Map<String, Integer> quality,
        @Nullable Double medianRmse,
        List<String> attributes,
        List<Message> notes,
        int defects,
        boolean textured,
        @Nullable Changes changes,
        @Nullable Preview preview) {
    /** The same state under a later number. */
    Revision repeated(int later, Changes since) {
        return new Revision(
                later,
                crs,
                bounds,
                extent,
                timeZone,
                buildings,
                lods,
                quality,
                medianRmse,
                attributes,
                notes,
                defects,
                textured,
                since,
                null);
    }

    /**
     * A state of an unfinished revision.
     *
     * @param step counts the states that were shown
     * @param waiting how many buildings are still blocks
     */
    public record Preview(int step, int waiting) {}

    /** Counts of buildings, matched by id. */
    public record Changes(int added, int changed, int removed, int unchanged) {}

    /** In degrees, with heights in the dataset's own datum. */
    public record Extent(double west, double south, double east, double north, double minHeight, double maxHeight) {}
}
