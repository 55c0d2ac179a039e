package org.ridgeline.pipeline.buildings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.ingest.Footprints;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.ingest.Systems;

/** Finds what would stop a build, as far as that shows without reading the survey. */
public final class Preflight {
    private static final double MARGIN = 50;

    private Preflight() {}

    /** Returns the system that the survey would be built in. */
    public static CoordinateSystem check(Inputs inputs, BuildOptions options) {
        List<Message> notes = new ArrayList<>();
        Systems systems = new Systems(inputs, options.crs(), notes);
        if (!inputs.layers.isEmpty()) {
            checkOverlap(inputs, systems, new Footprints(inputs, systems, options.idField(), notes));
        }
        return systems.working();
    }

    /** Refuses footprints that miss the headers' boxes, if the smallest file shows that those can be trusted. */
    static void checkOverlap(Inputs inputs, Systems systems, Footprints footprints) {
        Envelope survey = new Envelope();
        if (inputs.isSampled()) {
            inputs.filledPoints().forEach(file -> survey.expandToInclude(systems.extent(file)));
            throw footprints.missed(survey, systems.working().code());
        }
        for (LasFile file : inputs.filledPoints()) {
            Envelope box = systems.extent(file);
            box.expandBy(MARGIN);
            if (box.isNull() || Double.isNaN(box.getArea()) || footprints.touch(box)) {
                return;
            }
            survey.expandToInclude(box);
        }
        LasFile smallest = inputs.filledPoints().stream()
                .min(Comparator.comparingLong(LasFile::count))
                .orElseThrow();
        Envelope actual = new Envelope();
        smallest.read((x, y, z, pointClass, number, count) -> actual.expandToInclude(x, y));
        if (!actual.isNull() && smallest.bounds().envelope().contains(actual.centre())) {
            throw footprints.missed(survey, systems.working().code());
        }
    }
}
