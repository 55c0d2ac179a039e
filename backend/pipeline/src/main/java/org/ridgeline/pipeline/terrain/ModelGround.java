package org.ridgeline.pipeline.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.terrain.TerrainBuilder;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.models.ModelLayers;
import org.ridgeline.reconstruct.cover.ObjectPlans;

/** What a city model tells of the ground: its own relief, and where its buildings and roads lie. */
public final class ModelGround {
    /** A ground surface higher than this above the building's lowest point belongs to an upper storey. */
    private static final double STOREY = 3;

    /** Without ground surfaces, the feet of the walls are the vertices this near to the lowest. */
    private static final double FOOT = 0.3;

    /** For this many cells around a building, the ground keeps its height. */
    private static final int APRON = 3;

    private static final double MARGIN = 60;

    /** An official terrain or a relief is kept this far beyond the buildings. */
    private static final double SURROUNDINGS = 1000;

    private static final double SPACING = 2;

    private final FeetStore feet;
    private final FeetStore outlines = new FeetStore.InMemory();
    private final List<double[]> relief = new ArrayList<>();
    private final FeetStore pavings = new FeetStore.InMemory();
    /** The lowest edges of other objects, for a model that has nothing better. */
    private final FeetStore bases = new FeetStore.InMemory();

    private final STRtree bridges = new STRtree();
    private Bounds bounds = Bounds.EMPTY;

    public ModelGround() {
        feet = new FeetStore.InMemory();
    }

    public ModelGround(FeetFile file) {
        feet = file;
    }

    public void add(Building building) {
        if (Building.isOversized(building.bounds())) {
            return;
        }
        List<Surface> shell = building.parts().stream()
                .flatMap(part -> part.finest().surfaces().stream())
                .toList();
        List<Surface> ground = shell.stream()
                .filter(surface -> surface.type() == SurfaceType.GROUND)
                .toList();
        Bounds box = new Shape(false, shell).bounds();
        bounds = bounds.union(box);
        double highest = box.minZ() + (ground.isEmpty() ? FOOT : STOREY);
        // A bare footprint often lies at 0, and so counts only where nothing stands.
        (box.maxZ() > box.minZ() ? feet : outlines).add(feetOf(ground.isEmpty() ? shell : ground, box, highest));
    }

    /** Roads and land lie on the ground, unless they are on a bridge or have no heights. */
    public void add(GroundObject object) {
        Bounds box = object.bounds();
        bounds = bounds.union(box);
        if (object.type() == GroundObject.Type.BRIDGE) {
            bridges.insert(box.envelope(), box);
        }
        boolean flat = box.minZ() == 0 && box.maxZ() == 0;
        if (flat || ObjectPlans.standsUp(object) || object.type() == GroundObject.Type.WATER_BODY) {
            bases.add(feetOf(object.surfaces(), box, box.minZ() + FOOT));
        } else {
            pavings.add(feetOf(object.surfaces(), box, box.maxZ()));
        }
    }

    private static Feet feetOf(List<Surface> surfaces, Bounds box, double highest) {
        DoubleStream.Builder edges = DoubleStream.builder();
        for (Surface surface : surfaces) {
            double[] ring = surface.rings().get(0);
            for (int i = 0; i < ring.length; i += 3) {
                int j = (i + 3) % ring.length;
                if (ring[i + 2] <= highest && ring[j + 2] <= highest) {
                    edges.add(ring[i])
                            .add(ring[i + 1])
                            .add(ring[i + 2])
                            .add(ring[j])
                            .add(ring[j + 1])
                            .add(ring[j + 2]);
                }
            }
        }
        return new Feet(box.minX(), box.minY(), edges.build().toArray());
    }

    public void addRelief(List<Surface> faces) {
        faces.forEach(face -> relief.add(face.triangles()));
    }

    public boolean hasRelief() {
        return !relief.isEmpty();
    }

    /** As below, where the survey's terrain is the one that came with the models. */
    public Terrain terrain(OfficialTerrain official, Optional<ModelLayers> layers, List<Message> notes) {
        return official.isEmpty() && layers.filter(ModelLayers::complete).isPresent()
                ? layers.orElseThrow().terrain()
                : around(official, layers.map(ModelLayers::terrain).orElse(null), notes);
    }

    /** At each place, the first that knows it counts: the official terrain, the survey, the relief, the buildings. */
    public Terrain around(OfficialTerrain official, @Nullable Terrain surveyed, List<Message> notes) {
        Envelope area = surveyed != null
                ? surveyed.bounds().envelope()
                : bounds.isEmpty() ? official.extent() : bounds.envelope();
        area.expandToInclude(bounds.envelope());
        Envelope known = official.extent();
        known.expandToInclude(relief.stream()
                .map(Bounds::of)
                .reduce(Bounds.EMPTY, Bounds::union)
                .envelope());
        Envelope surroundings = area.copy();
        surroundings.expandBy(SURROUNDINGS);
        area.expandBy(bounds.isEmpty() ? 0 : MARGIN);
        area.expandToInclude(surroundings.intersection(known));
        TerrainBuilder terrain = !official.isEmpty()
                ? official.start(area)
                : surveyed == null
                        ? new TerrainBuilder(area, SPACING, 0, 0)
                        : new TerrainBuilder(
                                area,
                                surveyed.cellSize(),
                                surveyed.bounds().minX(),
                                surveyed.bounds().minY());
        if (surveyed != null) {
            terrain.cover(surveyed);
        }
        terrain.settle();
        applyRelief(terrain);
        terrain.settle();
        applyFeet(terrain);
        Message source =
                relief.isEmpty() ? Message.of("pipeline.buildingsGroundSurfaces") : Message.of("pipeline.modelsRelief");
        notes.add(Message.of("pipeline.terrainComesFrom", official.isEmpty() ? source : official.label()));
        notes.addAll(official.notes());
        return terrain.build();
    }

    private void applyRelief(TerrainBuilder terrain) {
        for (double[] triangles : relief) {
            for (int i = 0; i < triangles.length; i += 9) {
                terrain.cover(Arrays.copyOfRange(triangles, i, i + 9));
            }
        }
    }

    private void applyFeet(TerrainBuilder terrain) {
        Stream.of(feet, pavings.isEmpty() ? outlines : pavings, bases)
                .filter(some -> !some.isEmpty())
                .findFirst()
                .ifPresent(some -> some.forEach(each -> each.draw(terrain, place -> true)));
        pavings.forEach(paving ->
                paving.draw(terrain, place -> bridges.query(new Envelope(place)).isEmpty()));
        terrain.spread(APRON);
    }
}
