package org.ridgeline.pipeline.cover;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.Outlying;
import org.ridgeline.model.city.PlaceName;
import org.ridgeline.model.city.SpotHeight;
import org.ridgeline.model.city.Way;

/**
 * Where the sheets of a delivery have each kind of feature. A sheet replaces earlier features of its own kinds in its own
 * box, so what lies between two sheets stays. Nothing can be added after the first question.
 */
final class Delivered {
    private final Map<Object, Map<Object, Envelope>> boxes = new HashMap<>();
    private final Map<Object, STRtree> indexes = new HashMap<>();

    /** Any key tells a {@code sheet} from the others. */
    void add(Object sheet, GroundFeature feature) {
        boxes.computeIfAbsent(kindOf(feature), kind -> new HashMap<>())
                .computeIfAbsent(sheet, key -> new Envelope())
                .expandToInclude(feature.box());
    }

    boolean replaces(GroundFeature earlier) {
        Envelope box = earlier.box();
        List<?> near = indexes.computeIfAbsent(kindOf(earlier), this::index).query(box);
        return near.stream().anyMatch(sheet -> ((Envelope) sheet).covers(box));
    }

    private STRtree index(Object kind) {
        STRtree index = new STRtree();
        boxes.getOrDefault(kind, Map.of()).values().forEach(box -> index.insert(box, box));
        return index;
    }

    private static Object kindOf(GroundFeature feature) {
        if (feature instanceof CoverArea area) {
            return List.of(area.origin(), area.kind(), area.grade());
        } else if (feature instanceof Way way) {
            return way.kind().cover();
        } else if (feature instanceof PlaceName name) {
            return name.kind();
        } else if (feature instanceof SpotHeight spot) {
            return spot.deck();
        } else if (feature instanceof Outlying outlying) {
            return List.of(Outlying.class, kindOf(outlying.feature()));
        }
        return feature.getClass();
    }
}
