package org.ridgeline.app.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;

/** Adds up the buildings of a revision. */
final class RevisionTotals {
    private final Set<Integer> lods = new TreeSet<>();
    private final Set<String> attributes = new TreeSet<>();
    private final Map<String, Integer> quality = new LinkedHashMap<>();
    private final DoubleStream.Builder fits = DoubleStream.builder();
    private double @Nullable [] sortedFits;
    private Bounds bounds = Bounds.EMPTY;
    private Bounds standing = Bounds.EMPTY;
    private int count;
    private int defects;
    private boolean textured;

    RevisionTotals() {
        for (Quality grade : Quality.values()) {
            quality.put(grade.label(), 0);
        }
    }

    void add(Building building, Bounds box, boolean faulty) {
        count++;
        defects += faulty ? 1 : 0;
        if (!Building.isOversized(box)) {
            bounds = bounds.union(box);
            standing = box.maxZ() > box.minZ() ? standing.union(box) : standing;
        }
        attributes.addAll(building.attributeNames());
        building.lods().forEach(lod -> lods.add(lod.level()));
        textured = textured || building.isTextured();
        Assessment assessment = building.assessment();
        if (assessment != null) {
            quality.merge(assessment.quality().label(), 1, Integer::sum);
            if (assessment.rmse() != null) {
                fits.add(assessment.rmse());
            }
        }
    }

    void noteTextures() {
        textured = true;
    }

    void cover(Bounds land) {
        bounds = bounds.union(land);
    }

    int count() {
        return count;
    }

    /** Around the buildings that have a height, or else around all: outlines may lie far from the survey. */
    Bounds core() {
        return standing.isEmpty() ? bounds : standing;
    }

    /** Nothing can be added after this. */
    Revision revision(
            int number,
            RevisionWriter.Place place,
            List<Message> notes,
            Revision.@Nullable Changes changes,
            Revision.@Nullable Preview preview) {
        if (sortedFits == null) {
            sortedFits = fits.build().sorted().toArray();
        }
        return new Revision(
                number,
                place.crs(),
                bounds,
                place.extent(),
                place.timeZone(),
                count,
                List.copyOf(lods),
                quality,
                sortedFits.length == 0 ? null : sortedFits[sortedFits.length / 2],
                List.copyOf(attributes),
                notes,
                defects,
                textured,
                changes,
                preview);
    }
}
