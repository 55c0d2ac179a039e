package org.ridgeline.simulate.photos;

import java.util.List;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;

/** The true colours of one face of a generated building: plaster with windows, or roofing in courses. */
public final class Pattern {
    private static final int GLASS = 0x39434F;
    private static final double BAY = 2.8;
    private static final double STOREY = 3;
    private static final double WINDOW_WIDTH = 1.2;
    private static final double SILL = 1;
    private static final double LINTEL = 2.4;
    private static final double COURSE = 0.9;

    private final Surface face;
    private final int colour;
    private final int accent;
    private final boolean wall;
    /** The level direction along the face. */
    private final double alongX;

    private final double alongY;
    private final double base;
    private final double firstBay;
    private final double baysEnd;
    private final double storeysEnd;

    private Pattern(Surface face, int colour, double base) {
        this.face = face;
        this.colour = colour;
        this.base = base;
        wall = face.type() == SurfaceType.WALL;
        accent = wall ? GLASS : Pixels.mix(colour, 0, 20);
        double[] normal = face.normal();
        double level = Math.hypot(normal[0], normal[1]);
        alongX = level < 1e-6 ? 1 : -normal[1] / level;
        alongY = level < 1e-6 ? 0 : normal[0] / level;
        double[] ring = face.rings().get(0);
        Envelope box = new Envelope();
        for (int i = 0; i < ring.length; i += 3) {
            box.expandToInclude(u(ring[i], ring[i + 1]), ring[i + 2]);
        }
        double[] tops = {base, base};
        for (int i = 0; i < ring.length; i += 3) {
            double u = u(ring[i], ring[i + 1]);
            tops[0] = u < box.getMinX() + 0.01 ? Math.max(tops[0], ring[i + 2]) : tops[0];
            tops[1] = u > box.getMaxX() - 0.01 ? Math.max(tops[1], ring[i + 2]) : tops[1];
        }
        double bays = BAY * Math.floor(box.getWidth() / BAY);
        firstBay = box.centre().x - bays / 2;
        baysEnd = firstBay + bays;
        storeysEnd = STOREY * Math.floor((Math.min(tops[0], tops[1]) - base + 0.4) / STOREY);
    }

    /** Those of a building's walls and roofs. Its id settles its colours. */
    public static List<Pattern> of(Building building) {
        int[] plasters = {0xD2C088, 0xC88F78, 0x9FB4C8, 0xD0CCC0, 0xA8BC98, 0xCCA058, 0xC4A0A8, 0xA0705C};
        int[] roofings = {0xA8553C, 0x8A4A38, 0xB86C48, 0x5C626C, 0x74706A};
        SplittableRandom random = new SplittableRandom(building.id().hashCode());
        int plaster = plasters[random.nextInt(plasters.length)];
        int roofing = roofings[random.nextInt(roofings.length)];
        double base = building.bounds().minZ();
        return building.parts().stream()
                .flatMap(part -> part.finest().surfaces().stream())
                .filter(face -> face.type() != SurfaceType.GROUND)
                .map(face -> new Pattern(
                        face,
                        face.type() == SurfaceType.WALL ? plaster : face.normal()[2] > 0.99 ? 0x8C8A86 : roofing,
                        base))
                .toList();
    }

    public Surface face() {
        return face;
    }

    /** As 0xRRGGBB, at a place on the face. */
    public int colourAt(double x, double y, double z) {
        double height = z - base;
        if (!wall) {
            return height - COURSE * Math.floor(height / COURSE) < COURSE / 3 && (alongY != 0 || alongX != 1)
                    ? accent
                    : colour;
        }
        double inStorey = height - STOREY * (int) (height / STOREY);
        double u = u(x, y);
        if (height > storeysEnd || inStorey < SILL || inStorey > LINTEL || u < firstBay || u > baysEnd) {
            return colour;
        }
        return Math.abs(u - firstBay - BAY * (int) ((u - firstBay) / BAY) - BAY / 2) < WINDOW_WIDTH / 2
                ? accent
                : colour;
    }

    private double u(double x, double y) {
        return x * alongX + y * alongY;
    }
}
