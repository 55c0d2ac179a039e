package org.ridgeline.generalise;

import org.locationtech.jts.geom.util.AffineTransformation;

/** Stretches free-standing buildings to the legible size, and landmarks to twice that, about their centres. */
final class Enlargement {
    static final double LANDMARK_SIZES = 2;

    private Enlargement() {}

    static void apply(Figure figure, Scale scale) {
        double side = scale.legibleSize() * (figure.isLandmark() ? LANDMARK_SIZES : 1);
        if (figure.area() >= side * side || !(figure.isAlone() || figure.isLandmark())) {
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
