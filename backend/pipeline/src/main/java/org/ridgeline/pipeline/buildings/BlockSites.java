package org.ridgeline.pipeline.buildings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.text.Message;
import org.ridgeline.reconstruct.Site;
import org.ridgeline.survey.terrain.Ground;

/** Gathers what the survey knows about each footprint of one block. Safe for concurrent use. */
final class BlockSites {
    static final Message NO_BUILDING_CLASS = Message.of("pipeline.noPointsClassified");

    private final PointStore points;
    private final Ground.Patch ground;
    private final List<Message> assumptions;

    BlockSites(Block block, PointStore points, Ground ground) {

        this.points = points;
        this.ground = ground.patch(block);
        List<Message> sentences = new ArrayList<>(this.ground.source().assumptions());
        if (!points.hasClass(PointClass.BUILDING)) {
            sentences.add(NO_BUILDING_CLASS);
        }
        assumptions = List.copyOf(sentences);
    }

    List<Message> assumptions() {
        return assumptions;
    }

    /** The points come in an order that the block's other footprints do not affect. */
    Site siteOf(Footprint footprint) {
        PointCloud own = ground.checked(points.select(footprint.outline().getEnvelopeInternal()));
        boolean marked = points.hasClass(PointClass.BUILDING)
                && (!points.lacksIn(PointClass.BUILDING, footprint.outline().getEnvelopeInternal())
                        || IntStream.range(0, own.size()).anyMatch(i -> own.pointClass(i) == PointClass.BUILDING));
        return new Site(own, marked, ground.baseOf(footprint.outline(), own), assumptions);
    }
}
