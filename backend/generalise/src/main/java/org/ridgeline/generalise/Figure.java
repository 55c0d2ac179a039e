package org.ridgeline.generalise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** One thing in the picture, which stands for one building or several. The operators change it in turn. */
public final class Figure {
    /** How a figure is drawn. */
    enum Style {
        /** From the leading building's own surfaces. */
        OWN,
        /** The outline under a flat roof. */
        BLOCK,
        /** The outline under a typical roof. */
        TYPICAL,
        SYMBOL,
        /** A built-up area under a flat top. */
        AREA
    }

    private final List<Sketch> members = new ArrayList<>();
    private final AffineTransformation motion = new AffineTransformation();
    private final Set<Operator> applied = EnumSet.noneOf(Operator.class);
    private Geometry outline;
    private Style style = Style.OWN;
    /** Figures that adjoin have the same number, and keep no gap from each other. */
    private int block;

    private boolean alone = true;

    Figure(Sketch sketch) {
        members.add(sketch);
        outline = sketch.outline();
    }

    /** The building that gives the figure its name. */
    public Sketch leader() {
        return members.get(0);
    }

    /** The leader comes first. */
    public List<Sketch> members() {
        return Collections.unmodifiableList(members);
    }

    public Geometry outline() {
        return outline;
    }

    /** Whether drawing it takes the leading building, and not just its sketch. */
    public boolean needsBuilding() {
        return style == Style.OWN;
    }

    /** The operators that have changed it. */
    public Set<Operator> applied() {
        return Collections.unmodifiableSet(applied);
    }

    void note(Operator operator) {
        applied.add(operator);
    }

    Style style() {
        return style;
    }

    void redraw(Style newStyle, Geometry newOutline) {
        style = newStyle;
        outline = newOutline;
    }

    /** Takes over the buildings of a figure that is no longer drawn. */
    void absorb(Figure other) {
        members.addAll(other.members);
    }

    void move(AffineTransformation change) {
        motion.compose(change);
        outline = change.transform(outline);
    }

    void enlarge(AffineTransformation change) {
        move(change);
        note(Operator.ENLARGE);
    }

    boolean isEnlarged() {
        return applied.contains(Operator.ENLARGE);
    }

    /** From the leader's place to the figure's. */
    AffineTransformation motion() {
        return motion;
    }

    void setBlock(int number, boolean isAlone) {
        block = number;
        alone = isAlone;
    }

    int block() {
        return block;
    }

    /** Whether no other figure adjoins it. */
    boolean isAlone() {
        return alone;
    }

    /** Whether both stand, or both are bare footprints. Only then can one stand for the other, or be in its way. */
    boolean standsLike(Figure other) {
        return leader().stands() == other.leader().stands();
    }

    boolean isLandmark() {
        return leader().landmark() != null && style != Style.AREA;
    }

    double area() {
        return outline.getArea();
    }

    /** Over the members, each weighted by its area. */
    double mean(ToDoubleFunction<Sketch> measure) {
        double area = 0;
        double sum = 0;
        for (Sketch member : members) {
            double own = member.outline().getArea();
            area += own;
            sum += own * measure.applyAsDouble(member);
        }
        return sum / area;
    }

    /** The class that covers most ground among the members. */
    <T extends Enum<T>> T commonest(Function<Sketch, T> classOf) {
        Map<T, Double> areas = new TreeMap<>();
        members.forEach(m -> areas.merge(classOf.apply(m), m.outline().getArea(), Double::sum));
        return Collections.max(areas.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
}
