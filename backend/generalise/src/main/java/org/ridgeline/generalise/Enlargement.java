package org.ridgeline.generalise;

import org.locationtech.jts.geom.util.AffineTransformation;

/** Stretches free-standing buildings to the legible size, and landmarks too, about their centres. */
final class Enlargement {
    private Enlargement() {}

    static void apply(Figure figure, Scale scale) {
        if (figure.isAlone() || figure.isLandmark()) {
            stretch(figure, scale.legibleSize());
        }
    }

    /** To a rectangle of which no side is shorter than {@code side}. */
    static void widen(Figure figure, double side) {
        Rectangle box = Rectangle.around(figure.outline());
        double length = Math.max(side, box.length());
        figure.redraw(
                figure.style(),
                new Rectangle(box.x(), box.y(), box.angle(), length, Math.max(side, figure.area() / length)).polygon());
        figure.note(Operator.ENLARGE);
    }

    /** To the area of a square, if it has less. */
    static void stretch(Figure figure, double side) {
        if (figure.area() >= side * side) {
            return;
        }
        Rectangle box = Rectangle.around(figure.outline());
        // A long building is already seen by its length, and widens only until it has the area.
        double share = Math.sqrt(figure.area() / box.area());
        double length = Math.max(share * box.length(), side);
        double width = side * side / length;
        figure.enlarge(AffineTransformation.translationInstance(-box.x(), -box.y())
                .rotate(-box.angle())
                .scale(length / (share * box.length()), width / (share * box.width()))
                .rotate(box.angle())
                .translate(box.x(), box.y()));
        if (!figure.needsBuilding()) {
            figure.redraw(figure.style(), new Rectangle(box.x(), box.y(), box.angle(), length, width).polygon());
        }
    }
}
