package org.ridgeline.pipeline.cover;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.terrain.LayersFileWriter;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.SpotHeight;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.reconstruct.cover.ObjectPlans;

/**
 * Writes the sources of a cover: a delivery's maps, what came with its survey or models, and what earlier deliveries gave.
 * Each of these replaces some of those after it. A model's object is replaced as a building is, by one with its id.
 */
final class SourceJoin {
    private final LayersFileWriter out;
    private final Terrain terrain;
    private final Delivered byMaps = new Delivered();
    private final Delivered byOthers = new Delivered();

    /** The boxes of the earlier objects, and the ids of the new ones. */
    private final Map<String, Envelope> standing = new HashMap<>();

    private final Set<String> ids = new HashSet<>();

    SourceJoin(LayersFileWriter out, Terrain terrain) {
        this.out = out;
        this.terrain = terrain;
    }

    void write(CoverWork.Maps maps, Envelope area, GroundCover arrived, GroundCover earlier) {
        out.credit(arrived.credits());
        out.credit(maps.read(area, () -> {
            Object sheet = new Object();
            return feature -> {
                byMaps.add(sheet, feature);
                out.add(feature);
            };
        }));
        out.credit(earlier.credits());
        earlier.objects().forEach(null, object -> standing.put(object.id(), object.box()));
        forEach(arrived, this::addArrived);
        Set<CoverArea> replacedPlans = new HashSet<>();
        earlier.objects().forEach(null, object -> {
            if (!ids.contains(object.id())) {
                place(object);
            } else if (object.draped()) {
                replacedPlans.addAll(ObjectPlans.areas(object));
            }
        });
        forEach(earlier, feature -> {
            boolean stays = (feature instanceof CoverArea plan && plan.origin() == CoverArea.Origin.MODEL)
                    ? !(replacedPlans.contains(plan)
                            || arrived.areas().in(plan.box()).contains(plan))
                    : !(feature instanceof GroundObject || byMaps.replaces(feature) || byOthers.replaces(feature));
            if (stays) {
                out.add(feature);
            }
        });
    }

    private void addArrived(GroundFeature feature) {
        if (feature instanceof GroundObject object) {
            place(distinct(object));
        } else if (!byMaps.replaces(feature)) {
            // A survey is traced block by block, and its sheets may lie far apart.
            boolean surveyed = feature instanceof SpotHeight
                    || (feature instanceof CoverArea area && area.origin() == CoverArea.Origin.SURVEY);
            Envelope box = feature.box();
            byOthers.add(surveyed ? Block.at(box.centre().x, box.centre().y) : "models", feature);
            out.add(feature);
        }
    }

    /** Sheets that number their objects each from 1 must not replace one another's. */
    private GroundObject distinct(GroundObject object) {
        Envelope box = object.box();
        String id = object.id();
        for (int suffix = 2; !standing.getOrDefault(id, box).intersects(box) || !ids.add(id); suffix++) {
            id = object.id() + "-" + suffix;
        }
        return object.withId(id);
    }

    /** One that stood up may lie on the terrain as it now is. */
    private void place(GroundObject object) {
        if (object.draped()) {
            out.add(object);
        } else {
            ObjectPlans.of(object, terrain).forEach(out::add);
        }
    }

    private static void forEach(GroundCover sources, Consumer<GroundFeature> sink) {
        sources.forEach(null, sink);
        sources.layer(SpotHeight.class).forEach(null, sink::accept);
        sources.outskirts().forEach(null, sink::accept);
        sources.layer(Tree.class).forEach(null, sink::accept);
    }
}
