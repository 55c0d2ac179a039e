package org.ridgeline.survey.cover;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.SpotHeight;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.raster.Mask;
import org.ridgeline.model.raster.Raster;

/** What a survey shows of the ground cover: water, decks and green, and the heights that it measured on the first two. */
public final class SurveyCover {
    private static final double HALO = 40;

    /** In square metres. */
    private static final int SMALLEST_DECK = 8;

    private static final int SMALLEST_GREEN = 30;

    private SurveyCover() {}

    /** The part in one block, from classified points. */
    public static List<GroundFeature> in(Block block, PointStore points) {
        return in(block, points, List.of());
    }

    /** The same, where other stores hold the classes that were found for some of those points. */
    public static List<GroundFeature> in(Block block, PointStore points, List<PointStore> corrections) {
        Echoes echoes = new Echoes(block.envelope(HALO));
        points.forEachIn(block.envelope(HALO), echoes);
        corrections.forEach(store -> store.forEachIn(block.envelope(HALO), echoes));
        Mask onDeck = echoes.of(Echoes.DECK);
        Mask decks = onDeck.closed(2).opened(1).parts(part -> part.length >= SMALLEST_DECK);
        Mask green = echoes.green().closed(2).opened(1.5).parts(part -> part.length >= SMALLEST_GREEN);

        Envelope own = block.envelope(0);
        List<GroundFeature> found = new ArrayList<>();
        trace(WaterFinder.in(echoes, decks, points), CoverClass.WATER, Grade.GROUND, own, found);
        trace(decks, CoverClass.ROAD, Grade.BRIDGE, own, found);
        trace(green, CoverClass.GRASS, Grade.GROUND, own, found);

        Raster lowest = echoes.lowest;
        Mask onWater = echoes.of(Echoes.WATER);
        for (int cell = 0; cell < lowest.values.length; cell++) {
            int column = cell % lowest.columns;
            int row = cell / lowest.columns;
            // One height in four is enough for a level.
            boolean wanted = onWater.has(cell) ? (column + 2 * row) % 4 == 0 : onDeck.has(cell);
            if (wanted && own.contains(lowest.centreX(column), lowest.centreY(row))) {
                found.add(new SpotHeight(
                        !onWater.has(cell),
                        lowest.centreX(column),
                        lowest.centreY(row),
                        Math.round(1000.0 * lowest.values[cell]) / 1000.0));
            }
        }
        return found;
    }

    private static void trace(Mask mask, CoverClass kind, Grade grade, Envelope box, List<GroundFeature> found) {
        for (Polygon outline : Overlay.polygons(Overlay.clip(mask.outline(), box))) {
            found.add(new CoverArea(kind, outline, grade, CoverArea.Origin.SURVEY));
        }
    }
}
