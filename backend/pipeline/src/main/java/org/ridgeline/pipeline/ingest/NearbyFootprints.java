package org.ridgeline.pipeline.ingest;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.crs.Transform;
import org.ridgeline.model.text.Message;

/** Reads files that are too large to hold for the footprints near a survey's sheets. */
final class NearbyFootprints {
    /** A build holds its footprints twice, beside its points. */
    private static final int HEAP_SHARE = 4;

    /** Some of a file's footprints, and the place of each in the file, from 0. */
    record Selection(FootprintLayer layer, List<Integer> places) {}

    private final STRtree sheets = new STRtree();
    private final Envelope survey = new Envelope();
    private final long mostWeight;
    private long weight;
    private int count;

    /** The {@code sheets} are boxes in the working system. */
    NearbyFootprints(List<Envelope> sheets, long heap) {
        sheets.forEach(sheet -> this.sheets.insert(sheet, sheet));
        sheets.forEach(survey::expandToInclude);
        mostWeight = heap / HEAP_SHARE;
    }

    /** Those that lie near a sheet; or if none does, those that would with x and y exchanged. The transforms lead to the working system. */
    Selection of(FootprintFile file, Transform asGiven, Transform exchanged) {
        Selection straight = new Selection(file.layer().with(new ArrayList<>()), new ArrayList<>());
        Selection swapped = new Selection(file.layer().with(new ArrayList<>()), new ArrayList<>());
        int[] next = {0};
        file.reader().read(file.layer().path(), footprint -> {
            int place = next[0]++;
            Envelope box = footprint.outline().getEnvelopeInternal();
            if (box.isNull()) {
                return;
            }
            if (isNear(asGiven.apply(box.getMinX(), box.getMinY()), asGiven.apply(box.getMaxX(), box.getMaxY()))) {
                keep(straight, footprint, place);
            } else if (straight.places.isEmpty()
                    && isNear(
                            exchanged.apply(box.getMinY(), box.getMinX()),
                            exchanged.apply(box.getMaxY(), box.getMaxX()))) {
                keep(swapped, footprint, place);
            }
        });
        return straight.places.isEmpty() ? swapped : straight;
    }

    private boolean isNear(double[] corner, double[] opposite) {
        Envelope box = new Envelope(corner[0], opposite[0], corner[1], opposite[1]);
        return Double.isFinite(box.getArea())
                && survey.intersects(box)
                && !sheets.query(box).isEmpty();
    }

    private void keep(Selection selection, Footprint footprint, int place) {
        weight += FootprintFile.weigh(footprint);
        if (weight > mostWeight) {
            throw new InputException(
                    Sources.name(selection.layer.path()),
                    Message.of("pipeline.moreFootprintsLie", Footprints.count(count)),
                    Message.of("pipeline.giveMoreJava"));
        }
        count++;
        selection.layer.footprints().add(footprint);
        selection.places.add(place);
    }
}
