package org.ridgeline.generalise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.ridgeline.generalise.simplify.Simplifier;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.solid.Mending;
import org.ridgeline.model.text.Message;

/**
 * Redraws buildings for a scale. {@link #arrange} lays out the picture from sketches alone, and {@link #draw} gives each
 * of its figures a shape. The result does not depend on the order of the input. Safe for concurrent use.
 */
public final class Generaliser {
    /** In metres: how far into a territory the buildings of the next one are taken to reach. */
    private static final double SEAM = 32;

    /** In metres: walls that are no further apart adjoin, even without aggregation. */
    private static final double TOUCHING = 0.1;

    /** In legible squares: a building this large keeps its own shape among terraces. */
    private static final double LARGE = 100;

    private static final Lod SIMPLIFIED = new Lod(2, 1);
    private static final Lod TYPICAL = new Lod(2, 0);

    private final Scale scale;
    private final Set<Operator> operators;
    private final double roofDistance;

    /** With the operators that the scale calls for. */
    public Generaliser(Scale scale) {
        this(scale, Operator.at(scale), scale.roofDistance());
    }

    /** With these operators, and with roofs that stay within the distance as walls do. */
    public Generaliser(Scale scale, Set<Operator> operators) {
        this(scale, operators, scale.distance());
    }

    private Generaliser(Scale scale, Set<Operator> operators, double roofDistance) {
        this.roofDistance = roofDistance;
        this.scale = scale;
        this.operators = Set.copyOf(operators);
    }

    /** Whether each building is drawn alone and in its place, so that {@link #simplified} is all there is to do. */
    public boolean onlySimplifies() {
        return operators.equals(Set.of(Operator.SIMPLIFY));
    }

    /** The size of the largest detail that it removes, in metres. */
    public double distance() {
        return scale.distance();
    }

    /** How far, in metres, a figure can reach beyond the boxes of its buildings. */
    public double reach() {
        return onlySimplifies() ? roofDistance : 3 * scale.distance();
    }

    /** Whether it draws built-up areas, for which {@linkplain Sketch#ofBox boxes} will do. */
    public boolean drawsAreas() {
        return scale.showsAreas() && has(Operator.AGGREGATE);
    }

    /** In metres: how far beyond a territory's border it wants to know the buildings and the ground. */
    public double halo() {
        return (BuiltUpAreas.HALO + 1) * scale.distance();
    }

    /** The building with its id and attributes, and one simplified shape for each piece of it. */
    public Building simplified(Building building) {
        return withShapes(building, new AffineTransformation());
    }

    public List<Figure> arrange(List<Sketch> sketches) {
        return arrange(sketches, Territory.everywhere(GroundCover.NONE));
    }

    /**
     * Lays out the buildings of a territory, such as a tile. Near its border outlines
     * only grow, so that a terrace which runs on in the next territory stays closed.
     *
     * @return figures, by their leaders' ids, among which each building is a member of exactly one
     */
    public List<Figure> arrange(List<Sketch> sketches, Territory territory) {
        return sketches.isEmpty()
                ? List.of()
                : Fallback.attempt(
                        sketches.get(0).id(), () -> layOut(sketches, territory), () -> inHalves(sketches, territory));
    }

    /** Closes in on the building that the operators fail on, which then stays as it is. */
    private List<Figure> inHalves(List<Sketch> sketches, Territory territory) {
        if (sketches.size() == 1) {
            return List.of(new Figure(sketches.get(0)));
        }
        Envelope all = new Envelope();
        sketches.forEach(sketch -> all.expandToInclude(sketch.outline().getEnvelopeInternal()));
        List<Sketch> sorted = sketches.stream()
                .sorted(Comparator.comparingDouble((Sketch sketch) -> {
                            Envelope box = sketch.outline().getEnvelopeInternal();
                            return all.getWidth() > all.getHeight() ? box.getMinX() : box.getMinY();
                        })
                        .thenComparing(Sketch::id))
                .toList();
        int half = sorted.size() / 2;
        return Stream.of(sorted.subList(0, half), sorted.subList(half, sorted.size()))
                .flatMap(part -> arrange(part, territory).stream())
                .sorted(Comparator.comparing(figure -> figure.leader().id()))
                .toList();
    }

    private List<Figure> layOut(List<Sketch> sketches, Territory territory) {
        return (drawsAreas()
                        ? new BuiltUpAreas(scale, has(Operator.SYMBOLISE)).apply(sketches, territory)
                        : asBuildings(sketches, territory))
                .stream()
                        .sorted(Comparator.comparing(figure -> figure.leader().id()))
                        .toList();
    }

    private List<Figure> asBuildings(List<Sketch> sketches, Territory territory) {
        Envelope built = new Envelope();
        sketches.forEach(sketch -> built.expandToInclude(sketch.outline().getEnvelopeInternal()));
        built.expandBy(halo());
        Barriers barriers = new Barriers(territory.cover(), built, scale);
        double gap = barriers.hasStreets() ? scale.minimumGap() : scale.bridgedGap();
        Envelope interior = new Envelope(territory.box());
        interior.expandBy(-SEAM);
        List<Figure> figures = sketches.stream()
                .map(Figure::new)
                .sorted(Comparator.comparingDouble((Figure figure) -> -figure.area())
                        .thenComparing(figure -> figure.leader().id()))
                .toList();
        Adjacency adjacency = Adjacency.of(figures, has(Operator.AGGREGATE) ? gap : TOUCHING, barriers);
        if (has(Operator.AGGREGATE)) {
            figures = new Aggregation(scale, gap).apply(adjacency, this::staysApart);
        }
        Adjacency.markLoners(figures);
        if (has(Operator.CLASSIFY)) {
            figures = Classification.apply(figures, scale, this::staysApart);
        }
        BlockOutlines outlines = new BlockOutlines(scale, interior);
        for (Figure figure : figures) {
            if (has(Operator.SYMBOLISE) && figure.isLandmark()) {
                Symbolisation.apply(figure);
            } else if (!figure.needsBuilding()) {
                figure.redraw(figure.style(), outlines.simplify(figure.outline()));
            }
            if (has(Operator.SIMPLIFY) && figure.style() != Figure.Style.SYMBOL) {
                figure.note(Operator.SIMPLIFY);
            }
            if (has(Operator.ENLARGE)) {
                Enlargement.apply(figure, scale);
            }
        }
        if (has(Operator.DISPLACE)) {
            figures = new Displacement(scale, territory.box(), interior, barriers).apply(figures);
        }
        return has(Operator.CLASSIFY) && has(Operator.ENLARGE) ? new Elimination(scale).apply(figures) : figures;
    }

    /**
     * Gives a figure its shape.
     *
     * @param leader the building that leads it; needed only if {@link Figure#needsBuilding}
     */
    public Generalised draw(Figure figure, @Nullable Building leader) {
        Sketch sketch = figure.leader();
        boolean single = figure.members().size() == 1;
        List<BuildingPart> parts = figure.needsBuilding()
                ? withShapes(Objects.requireNonNull(leader), figure.motion()).parts()
                : Fallback.attempt(sketch.id(), () -> Drawing.of(figure, scale), () -> Drawing.boxes(figure)).stream()
                        .map(shape -> part(shape, TYPICAL))
                        .toList();
        Landmark landmark = figure.isLandmark() ? sketch.landmark() : null;
        return new Generalised(
                new Building(sketch.id(), single && leader != null ? leader.attributes() : Map.of(), parts, null),
                figure.members().stream().map(Sketch::id).toList(),
                landmark != null ? sketch.top() - sketch.ground() : figure.mean(m -> m.top() - m.ground()),
                assessment(figure),
                landmark != null ? sketch.use() : figure.commonest(Sketch::use),
                landmark == null ? null : landmark.kind());
    }

    private boolean has(Operator operator) {
        return operators.contains(operator);
    }

    private boolean staysApart(Figure figure) {
        return figure.isLandmark()
                || (figure.needsBuilding()
                        && !scale.showsBlocks()
                        && figure.area() >= LARGE * scale.legibleSize() * scale.legibleSize());
    }

    private Building withShapes(Building building, AffineTransformation motion) {
        List<BuildingPart> parts = new ArrayList<>();
        for (BuildingPart part : building.parts()) {
            Shape source = Simplifier.source(part);
            List<Shape> shapes = has(Operator.SIMPLIFY)
                    ? Fallback.attempt(
                            building.id(),
                            () -> Simplifier.simplify(part, scale.distance(), roofDistance),
                            () -> List.of(source))
                    : List.of(source);
            for (Shape shape : shapes) {
                // What the simplifier has extruded is on the grid, and has been validated there.
                boolean sound = motion.isIdentity() && !shape.equals(source);
                parts.add(part(sound ? shape : Mending.of(Drawing.moved(shape, motion)), SIMPLIFIED));
            }
        }
        return new Building(building.id(), building.attributes(), parts, building.assessment());
    }

    private static BuildingPart part(Shape shape, Lod lod) {
        boolean footprint = shape.surfaces().stream().allMatch(surface -> surface.type() == SurfaceType.GROUND);
        return new BuildingPart(Map.of(footprint ? Lod.LOD0 : lod, shape), null);
    }

    private static Assessment assessment(Figure figure) {
        boolean rated = figure.members().stream().anyMatch(member -> member.rmse() != null);
        Double rmse = rated
                ? figure.mean(m -> Objects.requireNonNullElse(m.rmse(), 0.0))
                        / figure.mean(m -> m.rmse() == null ? 0 : 1)
                : null;
        return new Assessment(
                "generalised", Drawing.roof(figure), rmse, 0, figure.commonest(Sketch::quality), Message.NONE);
    }
}
