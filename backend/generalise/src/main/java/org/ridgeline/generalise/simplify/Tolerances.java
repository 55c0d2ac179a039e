package org.ridgeline.generalise.simplify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.generalise.simplify.RoofFacets.Seam;

/** How far each seam and facet may lie from the plane that stands for it. It falls where a result has strayed. */
final class Tolerances {
    private static final double TIGHTENING = 0.6;

    private final RoofFacets view;
    private final double facades;
    private final double widest;
    private final Map<Seam, Double> seams = new HashMap<>();
    private final double[] facets;

    Tolerances(RoofFacets view, double facades, double widest) {
        this.facades = facades;
        this.view = view;
        this.widest = widest;
        facets = new double[view.facets().size()];
        Arrays.fill(facets, widest);
    }

    double widest() {
        return widest;
    }

    double of(Seam seam) {
        return seams.getOrDefault(seam, seam.other() == RoofFacets.OUTSIDE ? facades : widest);
    }

    double ofFacet(int facet) {
        return facets[facet];
    }

    /** Tightens the facets over these places, and the seams within {@code reach} of them in plan. */
    void tighten(List<Coordinate> places, double reach) {
        BitSet touched = new BitSet();
        for (Coordinate place : places) {
            int facet = view.at(place.x, place.y);
            if (facet != RoofFacets.OUTSIDE) {
                touched.set(facet);
            }
        }
        for (Seam seam : view.seams()) {
            double nearest = Double.POSITIVE_INFINITY;
            for (Coordinate place : places) {
                nearest = Math.min(nearest, seam.line().distance(place));
            }
            if (nearest <= reach) {
                seams.put(seam, TIGHTENING * of(seam));
            }
            if (nearest < 0.01) {
                touched.set(seam.facet());
            }
        }
        touched.stream().forEach(facet -> facets[facet] *= TIGHTENING);
    }

    void tightenAll() {
        view.seams().forEach(seam -> seams.put(seam, TIGHTENING * of(seam)));
        Arrays.setAll(facets, facet -> TIGHTENING * facets[facet]);
    }
}
