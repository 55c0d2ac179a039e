package org.ridgeline.texture.orient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.InputException;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Lens;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.planes.Moments;
import org.ridgeline.model.text.Message;

/**
 * Spatial resection: the pose from which control points appear where they were clicked, by Levenberg and Marquardt's
 * least squares on the pixels. Besides the given start it tries all headings, so a start may be wrong or missing.
 */
public final class Resection {
    public static final int FEWEST_POINTS = 4;

    /** Points lie on one line if their spread across it is less than this share of that along it. */
    private static final double THIN = 0.02;

    /** In metres: nearer points are the same, and none is nearer to the camera. */
    private static final double SAME = 0.05;

    /** A focal length that is 50 % off the given one costs as much as one pixel, which settles it where nothing else does. */
    private static final double FOCAL_SPREAD = Math.log(1.5);

    /** In metres above the ground: the lowest that a camera can be, and the height at which people hold one. */
    public static final double LOWEST = 0.3;

    private static final double EYE = 1.6;
    private static final double EYE_SPREAD = 0.3;

    /** How far off a click may well be, as a share of the picture's longer side. */
    private static final double CLICK = 0.003;

    /** In standard deviations, squared: the points allow a pose that fits them less than this much worse than the best. */
    private static final double ALLOWED = 16;

    private static final int ROUNDS = 80;
    private static final double STEP = 1e-5;

    /**
     * The oriented photo.
     *
     * @param residuals for each point, the columns and rows from where it was clicked to where the camera shows it
     * @param rms of their lengths, in pixels
     * @param uncertainty the position's standard deviation in metres, taking clicks to be a pixel off or as the residuals say
     */
    public record Solution(Camera camera, List<double[]> residuals, double rms, double uncertainty) {}

    private final Lens given;
    private final List<ControlPoint> points;
    private final int unknowns;

    private final @Nullable EyeLevel eyeLevel;

    /** The observation that the camera was held at eye level. A metre off that costs as much as {@code weight} pixels. */
    private record EyeLevel(DoubleBinaryOperator ground, double weight) {}

    private Resection(Lens given, List<ControlPoint> points, boolean findFocal, @Nullable EyeLevel eyeLevel) {
        this.given = given;
        this.points = points;
        this.eyeLevel = eyeLevel;
        unknowns = findFocal ? 7 : 6;
    }

    /**
     * Orients a photo that was taken above some ground. Few points leave the camera's height loose, so it is drawn to eye
     * level where they allow that. Where they insist, as from a balcony, the pose is theirs, even under the ground.
     *
     * @param ground the elevation at x and y
     * @throws InputException if the points are too few, lie on one line, or fit no pose
     */
    public static Solution solve(
            Lens lens,
            List<ControlPoint> points,
            @Nullable Pose start,
            boolean findFocal,
            DoubleBinaryOperator ground) {
        Solution free = solve(lens, points, start, findFocal);
        double height = heightAbove(ground, free.camera());
        if (Math.abs(height - EYE) <= EYE_SPREAD) {
            return free;
        }
        double squares = points.size() * free.rms() * free.rms();
        double noise = Math.sqrt(squares / (2 * points.size() - (findFocal ? 7 : 6)));
        if (height < LOWEST) {
            // Few clicks may agree by chance. An impossible pose shows that they are worse than they look.
            noise = Math.max(noise, CLICK * Math.max(lens.width(), lens.height()));
        }
        Resection held = new Resection(lens, points, findFocal, new EyeLevel(ground, 2 * noise / EYE_SPREAD));
        Camera camera = held.best(start == null ? free.camera().pose() : start);
        return held.cost(camera) - squares <= ALLOWED * noise * noise ? held.solution(camera) : free;
    }

    private static double heightAbove(DoubleBinaryOperator ground, Camera camera) {
        return camera.pose().z()
                - ground.applyAsDouble(camera.pose().x(), camera.pose().y());
    }

    /**
     * Orients a photo by its points alone.
     *
     * @throws InputException if the points are too few, lie on one line, or fit no pose
     */
    public static Solution solve(Lens lens, List<ControlPoint> points, @Nullable Pose start, boolean findFocal) {
        check(points);
        Resection resection = new Resection(lens, points, findFocal, null);
        return resection.solution(resection.best(start));
    }

    private Camera best(@Nullable Pose start) {
        List<Pose> starts = new ArrayList<>();
        if (start != null) {
            starts.add(start);
        }
        for (int heading = 0; heading < 360; heading += 30) {
            for (int pitch = -40; pitch <= 40; pitch += 40) {
                starts.add(placed(Pose.looking(0, 0, 0, heading, pitch, 0)));
            }
        }
        Camera best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Pose pose : starts) {
            Camera camera = adjusted(new Camera(given, pose));
            double cost = cost(camera);
            // A flat facade fits two poses almost alike, so a later start must be clearly better than the given one.
            if (cost < (start == null ? least : 0.8 * least - 1)) {
                best = camera;
                least = cost;
            }
        }
        if (best == null) {
            throw refusal(Message.of("photos.noCameraSees"), Message.of("photos.checkEachPair"));
        }
        return best;
    }

    private static void check(List<ControlPoint> points) {
        Moments places = new Moments();
        Moments pixels = new Moments();
        for (int i = 0; i < points.size(); i++) {
            ControlPoint point = points.get(i);
            for (int other = 0; other < i; other++) {
                ControlPoint earlier = points.get(other);
                if (Rings.length(new double[] {point.x() - earlier.x(), point.y() - earlier.y(), point.z() - earlier.z()
                        })
                        < SAME) {
                    throw refusal(
                            Message.of("photos.numbersSamePlace", other + 1, i + 1),
                            Message.of("photos.removeOneThem"));
                }
            }
            places.add(point.x(), point.y(), point.z());
            pixels.add(point.column(), point.row(), 0);
        }
        if (points.size() < FEWEST_POINTS) {
            throw refusal(Message.of("photos.only", points.size()), Message.of("photos.giveLeast", FEWEST_POINTS));
        }
        for (double[] spread : List.of(places.variances(), pixels.variances())) {
            if (!(spread[1] > THIN * THIN * spread[0])) {
                throw refusal(Message.of("photos.theyLieOne"), Message.of("photos.addOneWell"));
            }
        }
    }

    private static InputException refusal(Message cause, Message remedy) {
        return new InputException(Message.of("photos.controlPoints"), cause, remedy);
    }

    /** A turned camera, put where its view is as wide as the points, and facing their middle. */
    private Pose placed(Pose turned) {
        Moments places = new Moments();
        Moments rays = new Moments();
        for (ControlPoint point : points) {
            double[] ray = given.ray(point.column(), point.row());
            places.add(point.x(), point.y(), point.z());
            rays.add(ray[0], ray[1], 1);
        }
        double distance = Math.sqrt(Arrays.stream(places.variances()).sum()
                / Arrays.stream(rays.variances()).sum());
        double[] toward = turned.toModel(new double[] {rays.meanX(), rays.meanY(), 1});
        return turned.moved(
                places.meanX() - distance * toward[0],
                places.meanY() - distance * toward[1],
                places.meanZ() - distance * toward[2]);
    }

    private Camera adjusted(Camera start) {
        Camera camera = start;
        // A point behind the camera has no pixel, so it backs away until it has all of them ahead.
        for (double back = 1; !Double.isFinite(cost(camera)) && back < 5000; back *= 2) {
            double[] forward = camera.pose().forward();
            camera = new Camera(given, camera.pose().moved(-back * forward[0], -back * forward[1], -back * forward[2]));
        }
        double cost = cost(camera);
        double damping = 1e-2;
        for (int round = 0; round < ROUNDS && damping < 1e8 && Double.isFinite(cost); round++) {
            DMatrixRMaj slopes = jacobian(camera);
            DMatrixRMaj normal = CommonOps_DDRM.multTransA(slopes, slopes, null);
            for (int i = 0; i < unknowns; i++) {
                normal.set(i, i, normal.get(i, i) * (1 + damping));
            }
            DMatrixRMaj step = new DMatrixRMaj(unknowns, 1);
            if (!CommonOps_DDRM.solve(
                            normal, CommonOps_DDRM.multTransA(slopes, new DMatrixRMaj(misses(camera)), null), step)
                    || !Double.isFinite(CommonOps_DDRM.elementSumAbs(step))) {
                break;
            }
            CommonOps_DDRM.changeSign(step);
            Camera trial = moved(camera, step.getData());
            double gain = cost - cost(trial);
            if (gain > 0) {
                camera = trial;
                cost -= gain;
            }
            if (Math.abs(gain) < 1e-9 * (1 + cost)) {
                break;
            }
            damping *= gain > 0 ? 0.2 : 8;
        }
        return camera;
    }

    /** By a shift, a turn, and the logarithm of a factor on the focal length. */
    private Camera moved(Camera camera, double[] step) {
        Lens lens = camera.lens();
        if (unknowns == 7 && step[6] != 0) {
            double factor = Math.exp(Math.max(-0.5, Math.min(0.5, step[6])));
            lens = new Lens(
                    lens.width(),
                    lens.height(),
                    factor * lens.focalX(),
                    factor * lens.focalY(),
                    lens.centreX(),
                    lens.centreY(),
                    lens.distortion());
        }
        return new Camera(lens, camera.pose().moved(step[0], step[1], step[2]).turned(Arrays.copyOfRange(step, 3, 6)));
    }

    private DMatrixRMaj jacobian(Camera camera) {
        double[] here = misses(camera);
        DMatrixRMaj slopes = new DMatrixRMaj(here.length, unknowns);
        for (int unknown = 0; unknown < unknowns; unknown++) {
            double[] step = new double[unknowns];
            step[unknown] = STEP;
            double[] there = misses(moved(camera, step));
            for (int i = 0; i < here.length; i++) {
                slopes.set(i, unknown, (there[i] - here[i]) / STEP);
            }
        }
        return slopes;
    }

    /** Two for each point, infinite if it is behind the camera, and then the eye level's and the focal length's. */
    private double[] misses(Camera camera) {
        double[] misses = new double[2 * points.size() + 2];
        double[] pixel = new double[2];
        for (int i = 0; i < points.size(); i++) {
            ControlPoint point = points.get(i);
            boolean ahead = camera.project(point.x(), point.y(), point.z(), pixel);
            misses[2 * i] = ahead ? pixel[0] - point.column() : Double.POSITIVE_INFINITY;
            misses[2 * i + 1] = ahead ? pixel[1] - point.row() : Double.POSITIVE_INFINITY;
        }
        misses[misses.length - 2] =
                eyeLevel == null ? 0 : eyeLevel.weight * (heightAbove(eyeLevel.ground, camera) - EYE);
        misses[misses.length - 1] = Math.log(camera.lens().focalX() / given.focalX()) / FOCAL_SPREAD;
        return misses;
    }

    private double cost(Camera camera) {
        return Arrays.stream(misses(camera)).map(miss -> miss * miss).sum();
    }

    private Solution solution(Camera camera) {
        double[] misses = misses(camera);
        List<double[]> residuals = IntStream.range(0, points.size())
                .mapToObj(i -> Arrays.copyOfRange(misses, 2 * i, 2 * i + 2))
                .toList();
        double squares = Arrays.stream(misses, 0, 2 * points.size())
                .map(miss -> miss * miss)
                .sum();
        DMatrixRMaj slopes = jacobian(camera);
        DMatrixRMaj covariance = CommonOps_DDRM.multTransA(slopes, slopes, null);
        double variance = CommonOps_DDRM.invert(covariance)
                ? Math.max(1, squares / (2 * points.size() - unknowns))
                        * (covariance.get(0, 0) + covariance.get(1, 1) + covariance.get(2, 2))
                : Double.NaN;
        if (!(variance >= 0 && variance < 1e8)) {
            throw refusal(Message.of("photos.theyDoNot"), Message.of("photos.checkEachPairShows"));
        }
        return new Solution(camera, residuals, Math.sqrt(squares / points.size()), Math.sqrt(variance));
    }
}
