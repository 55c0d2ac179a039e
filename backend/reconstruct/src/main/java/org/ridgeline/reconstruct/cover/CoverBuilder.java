package org.ridgeline.reconstruct.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.SpotHeight;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.reconstruct.cover.WaterLevels.Water;

/**
 * Makes a city's ground cover from its sources, block by block: areas that do not overlap, level water, and decks. Ways,
 * names, addresses, modelled objects and the outskirts pass through. Only the water is held in memory.
 */
public record CoverBuilder(
        GroundCover sources, EarlierCover earlier, Terrain terrain, CityLayer<Footprint> footprints) {
    private static final Message STAGE = Message.of("pipeline.coveringGround");

    private record Divided(List<CoverArea> land, List<Water> waters) {}

    /** Hands over the features in an area, in a fixed order. */
    public void build(Envelope wanted, Workers workers, Progress progress, Consumer<GroundFeature> sink) {
        Envelope area = wanted.intersection(sources.box());
        List<Block> blocks = Block.covering(area);
        List<Water> pieces = new ArrayList<>();
        int[] done = {0};
        workers.map(blocks, block -> divide(block.envelope(0).intersection(area)), divided -> {
            divided.land.forEach(sink);
            pieces.addAll(divided.waters);
            progress.report(STAGE, ++done[0], blocks.size());
        });
        STRtree water = new STRtree();
        for (CoverArea piece : WaterLevels.settle(pieces)) {
            sink.accept(piece);
            water.insert(piece.box(), piece.outline());
        }
        water.build();
        Bridges bridges = new Bridges(sources, terrain);
        workers.map(
                bridges.decks(wanted).stream()
                        .filter(deck -> deck.getEnvelopeInternal()
                                .intersects(terrain.bounds().envelope()))
                        .toList(),
                deck -> {
                    Envelope near = deck.getEnvelopeInternal();
                    near.expandBy(2);
                    List<?> found = water.query(near);
                    return bridges.build(
                            deck,
                            Overlay.union(found.stream()
                                    .map(piece -> Overlay.clip((Geometry) piece, near))
                                    .toList()));
                },
                sink::accept);
        Stream.of(sources.ways(), sources.names(), sources.addresses())
                .forEach(layer -> layer.forEach(wanted, sink::accept));
        sources.objects().forEach(null, sink::accept);
        sources.outskirts().forEach(null, sink::accept);
    }

    private Divided divide(Envelope box) {
        Divided divided = new Divided(new ArrayList<>(), new ArrayList<>());
        if (box.getArea() > 0) {
            for (CoverArea part :
                    earlier.partsIn(box, sources).orElseGet(() -> CoverPartition.of(box, sources, footprints))) {
                if (part.kind() == CoverClass.WATER) {
                    divided.waters.add(WaterLevels.estimate(part, sources.layer(SpotHeight.class), terrain));
                } else {
                    divided.land.add(part);
                }
            }
        }
        return divided;
    }
}
