package org.ridgeline.analysis.sight;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Lens;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.geometry.Bounds;

/** Aims a camera at buildings. Focal lengths are in millimetres, for a picture 36 mm wide. */
final class Framing {
    static final int WIDTH = 1100;
    static final int HEIGHT = 564;
    static final double FILM = 36;

    /** The longest first: 50 mm comes nearest to how large things seem on the spot. */
    private static final List<Double> LENSES = List.of(50.0, 35.0, 24.0, 18.0);

    /** In degrees: the room around the buildings, and that under the horizon. */
    private static final double ROOM = 3;

    private static final double FOREGROUND = 6;

    private final double[] eye;
    private final double heading;
    private final double halfWidth;
    private final double top;
    private final double bottom;

    Framing(double[] eye, Bounds site) {
        this.eye = eye;
        heading = Math.toDegrees(Math.atan2(site.centreX() - eye[0], site.centreY() - eye[1]));
        halfWidth = ROOM
                + Arrays.stream(Plans.box(site.envelope(), 0).getCoordinates())
                        .mapToDouble(corner -> Math.abs(Math.IEEEremainder(
                                Math.toDegrees(Math.atan2(corner.x - eye[0], corner.y - eye[1])) - heading, 360)))
                        .max()
                        .orElse(0);
        double distance = site.envelope().distance(new Envelope(eye[0], eye[0], eye[1], eye[1]));
        top = ROOM + Math.toDegrees(Math.atan2(site.maxZ() - eye[2], distance));
        bottom = Math.min(0, Math.toDegrees(Math.atan2(site.minZ() - eye[2], distance))) - FOREGROUND;
    }

    /** The longest customary lens that holds them whole. */
    Optional<Double> lens() {
        return LENSES.stream()
                .filter(lens -> halfAngle(lens, WIDTH) >= halfWidth && 2 * halfAngle(lens, HEIGHT) >= top - bottom)
                .findFirst();
    }

    double bestLens() {
        return lens().orElse(LENSES.get(LENSES.size() - 1));
    }

    /** Level if that holds them, and else tilted no further than needed. The ground stays in the picture. */
    Camera camera(double lens) {
        double half = halfAngle(lens, HEIGHT);
        double pitch = Math.max(-60, Math.min(Math.max(0, top - half), bottom + half));
        return new Camera(
                Lens.pinhole(WIDTH, HEIGHT, WIDTH * lens / FILM),
                Pose.looking(eye[0], eye[1], eye[2], heading, pitch, 0));
    }

    private static double halfAngle(double lens, int pixels) {
        return Math.toDegrees(Math.atan(FILM / 2 / lens * pixels / WIDTH));
    }
}
