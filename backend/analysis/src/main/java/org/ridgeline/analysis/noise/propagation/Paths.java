package org.ridgeline.analysis.noise.propagation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Works out single paths to a receiver, for each of its storeys and states, and sums them. For one thread. */
final class Paths {
    static final int MOST_REFLECTIONS = 3;

    /** 11 dB, by which the standard rounds the sphere's 4π. */
    private static final double SPHERE = Math.pow(10, 1.1);

    /** In metres: how far before a wall a reflected path turns, so that it does not cross the wall. */
    private static final double BEFORE_WALL = 0.003;

    /** The band of 1 kHz, which stands for traffic noise where paths are weighed. */
    private static final int MIDDLE = 4;

    private final Soundscape scape;
    private final Walls walls;
    private final Pieces pieces;
    private final Section section;
    private final Profile profile;
    private final Boundary boundary;
    private final Attenuations.Sum sum;
    private final double[] air;
    private final double[] free = new double[Bands.COUNT];
    private final double[] reflectance = new double[Bands.COUNT];
    private final double[] corners = new double[2 * MOST_REFLECTIONS + 4];

    /** For each wall that reflects the path: how far along the path it stands, its top, and the line's detour over that. */
    private final double[] wallAt = new double[MOST_REFLECTIONS];

    private final double[] wallTop = new double[MOST_REFLECTIONS];
    private final double[] overTop = new double[MOST_REFLECTIONS];

    private Receiver receiver = new Receiver(0, 0, new double[0], false);

    /** What has arrived at each storey, by the emitters' importance: today's, and then the variant's. */
    private double[] arrived = new double[0];

    private int emitter;
    private double elevation;
    private double underSource;

    /** The cosine of the angle between the emitter's line and the path's first leg. */
    private double along;

    Paths(Soundscape scape, Walls walls, Pieces pieces) {
        this.scape = scape;
        this.walls = walls;
        this.pieces = pieces;
        section = new Section(walls, scape.soil(), scape.settings().exact());
        profile = new Profile(scape.obstacles());
        boundary = new Boundary(profile);
        sum = new Attenuations.Sum(scape.emitters().size());
        air = Arrays.stream(scape.settings().air())
                .map(decibels -> -decibels * Math.log(10) / 10)
                .toArray();
    }

    void begin(Receiver next) {
        receiver = next;
        sum.begin(next.elevations().length);
        arrived = new double[2 * next.elevations().length];
    }

    Attenuations finish() {
        return sum.finish();
    }

    /** About the power so far at the quietest storey that has any, on the scale of importance over squared distance. */
    double quietest() {
        return SPHERE * Arrays.stream(arrived).filter(power -> power > 0).min().orElse(0);
    }

    /** Adds the path from a piece, by way of a mirror or directly, as that of so many such pieces. */
    void add(int piece, @Nullable Mirror mirror, double times) {
        double x = pieces.x[piece];
        double y = pieces.y[piece];
        corners[0] = receiver.x() + x;
        corners[1] = receiver.y() + y;
        int turns = 0;
        int states = States.BOTH;
        double travelled = 0;
        Arrays.fill(reflectance, times * pieces.length[piece] / SPHERE);
        for (Mirror wall = mirror; wall != null; wall = wall.nearer()) {
            if (!wall.shows(x, y)) {
                return;
            }
            double share = wall.share(x, y);
            double east = wall.endX() - wall.startX();
            double north = wall.endY() - wall.startY();
            double off = BEFORE_WALL / Boundary.distance(east, north);
            travelled += Boundary.distance(wall.startX() + share * east - x, wall.startY() + share * north - y);
            x = wall.startX() + share * east;
            y = wall.startY() + share * north;
            int at = 6 * wall.face();
            boolean forward =
                    east * (walls.ends[at + 3] - walls.ends[at]) + north * (walls.ends[at + 4] - walls.ends[at + 1])
                            > 0;
            wallTop[turns] =
                    walls.ends[at + 2] + (forward ? share : 1 - share) * (walls.ends[at + 5] - walls.ends[at + 2]);
            wallAt[turns++] = travelled;
            corners[2 * turns] = receiver.x() + x + off * north;
            corners[2 * turns + 1] = receiver.y() + y - off * east;
            Obstacle obstacle = walls.obstacleOf(wall.face());
            states &= obstacle.states();
            for (int band = 0; band < Bands.COUNT; band++) {
                reflectance[band] *= obstacle.reflectance()[band];
            }
        }
        corners[2 * turns + 2] = receiver.x();
        corners[2 * turns + 3] = receiver.y();
        place(piece);
        section.cut(corners, turns + 2);
        if (states == States.BOTH && section.differs) {
            addOver(turns, States.TODAY);
            addOver(turns, States.VARIANT);
        } else if (states != 0) {
            addOver(turns, states);
        }
    }

    private void place(int piece) {
        emitter = pieces.emitter[piece];
        Emitter source = scape.emitters().get(emitter);
        double[] line = source.line();
        int at = pieces.corner[piece];
        double ground = scape.soil().heightAt(corners[0], corners[1]);
        underSource =
                Double.isNaN(source.softness()) ? scape.soil().softnessAt(corners[0], corners[1]) : source.softness();
        if (source.isPoint()) {
            elevation = Double.isNaN(line[2]) ? ground + source.height() : line[2];
            return;
        }
        double east = line[at + 3] - line[at];
        double north = line[at + 4] - line[at + 1];
        double squared = east * east + north * north;
        double share = ((corners[0] - line[at]) * east + (corners[1] - line[at + 1]) * north) / squared;
        double deck = line[at + 2] + share * (line[at + 5] - line[at + 2]);
        elevation = (deck > ground ? deck : ground) + source.height();
        double legX = corners[2] - corners[0];
        double legY = corners[3] - corners[1];
        along = (east * legX + north * legY) / Math.sqrt(squared * (legX * legX + legY * legY) + 1e-12);
    }

    private void addOver(int turns, int states) {
        profile.draw(section, states);
        double[] storeys = receiver.elevations();
        // A source that is indoors is not heard. One that is barely under a coarse terrain is.
        for (int storey = 0; storey < storeys.length && elevation > profile.z[0] - 0.5; storey++) {
            boolean spread = false;
            for (int weather = 0; weather < 2; weather++) {
                boundary.span(elevation, storeys[storey], weather == 1);
                if (!meetsWalls(turns)) {
                    break;
                } else if (!spread) {
                    double direct = Boundary.distance(section.length, storeys[storey] - elevation);
                    spread(direct, direct, storeys[storey]);
                    spread = true;
                }
                boundary.attenuate(underSource);
                for (int wall = 0; wall < turns; wall++) {
                    for (int band = 0; band < Bands.COUNT; band++) {
                        boundary.gains[band] /= Boundary.screening(band, -overTop[wall], 0);
                    }
                }
                keep(states, storey, weather);
            }
        }
    }

    private boolean meetsWalls(int turns) {
        for (int wall = 0; wall < turns; wall++) {
            overTop[wall] = boundary.underTop(wallAt[wall], wallTop[wall]);
            if (Double.isNaN(overTop[wall])) {
                return false;
            }
        }
        return true;
    }

    /** Adds the paths from a point source around what stands in its way. */
    void addDetours(int piece) {
        corners[0] = receiver.x() + pieces.x[piece];
        corners[1] = receiver.y() + pieces.y[piece];
        corners[2] = receiver.x();
        corners[3] = receiver.y();
        place(piece);
        Arrays.fill(reflectance, 1 / SPHERE);
        double[] from = {corners[0], corners[1], elevation};
        for (int states : walls.differ ? new int[] {States.TODAY, States.VARIANT} : new int[] {States.BOTH}) {
            for (int storey = 0; storey < receiver.elevations().length; storey++) {
                double[] to = {receiver.x(), receiver.y(), receiver.elevations()[storey]};
                for (int weather = 0; weather < 2; weather++) {
                    Detours detours = new Detours(walls, from, to, weather == 1);
                    section.cut(corners, 2);
                    double direct = Boundary.distance(section.length, to[2] - elevation);
                    for (List<Coordinate> way : detours.around(section, states)) {
                        goAround(way, detours, direct, states, weather == 1);
                        keep(states, storey, weather);
                    }
                }
            }
        }
    }

    private void goAround(List<Coordinate> way, Detours plane, double direct, int states, boolean favourable) {
        double[] bends = new double[2 * way.size()];
        double length = 0;
        double between = 0;
        for (int i = 0; i < way.size(); i++) {
            Coordinate corner = way.get(i);
            Coordinate before = way.get(Math.max(0, i - 1));
            bends[2 * i] = corner.x;
            bends[2 * i + 1] = corner.y;
            double leg = Boundary.distance(corner.distance(before), plane.elevation(corner) - plane.elevation(before));
            length += leg;
            between += i > 1 && i < way.size() - 1 ? leg : 0;
        }
        double end = plane.elevation(way.get(way.size() - 1));
        section.cut(bends, way.size());
        profile.draw(section, states);
        spread(direct, length, end);
        boundary.overGround(elevation, end, underSource, favourable);
        for (int band = 0; band < Bands.COUNT; band++) {
            boundary.gains[band] /= Boundary.screening(band, length - direct, between);
        }
    }

    /** What the distance, the air, the walls and the emitter's directivity leave. Nearer than a metre it is no louder. */
    private void spread(double direct, double travelled, double end) {
        double thinning = direct > 1 ? 1 / (direct * direct) : 1;
        Emitter.Directivity directivity = scape.emitters().get(emitter).directivity();
        boolean even = directivity == Emitter.Directivity.EVEN;
        double rise = even ? 0 : Math.atan2(end - elevation, section.length);
        for (int band = 0; band < Bands.COUNT; band++) {
            free[band] = reflectance[band]
                    * thinning
                    * Math.exp(air[band] * travelled)
                    * (even ? 1 : directivity.gain(band, along, rise));
        }
    }

    private void keep(int states, int storey, int weather) {
        int at = sum.at(emitter, states, storey) + weather * Bands.COUNT;
        for (int band = 0; band < Bands.COUNT; band++) {
            sum.gains[at + band] += free[band] * boundary.gains[band];
        }
        double power = scape.emitters().get(emitter).importance() * free[MIDDLE] * boundary.gains[MIDDLE] / 2;
        arrived[2 * storey] += (states & States.TODAY) != 0 ? power : 0;
        arrived[2 * storey + 1] += (states & States.VARIANT) != 0 ? power : 0;
    }
}
