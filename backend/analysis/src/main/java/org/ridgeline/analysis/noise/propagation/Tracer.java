package org.ridgeline.analysis.noise.propagation;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the paths from all emitters to one receiver after another. A town has some hundred thousand for each, so all but an exact
 * run work out only a {@linkplain Candidates sample}. For one thread.
 */
public final class Tracer {
    /** How many paths are worked out at most: direct ones, those off walls in sight, and those off other walls. */
    private static final int DIRECT = 260;

    private static final int OFF_SEEN = 260;
    private static final int OFF_HIDDEN = 200;

    /**
     * So many pieces are tried on the hidden walls, each on up to about that many. Every piece is tried on the walls in sight, as
     * one such reflection can bring most of what a courtyard hears.
     */
    private static final int SEARCHED = 60;

    private static final int MOST_WALLS = 3000;

    /** No reflection stands for less than this share of the direct sound. */
    private static final double FINEST = 0.001;

    /** What a path is guessed to keep where a wall stands in its way. It is much, as bent rays clear low houses. */
    private static final double SCREENED = 0.3;

    /** In metres: at this distance from a wall, a source is taken to be in its sight every second time. */
    private static final double STREET = 40;

    private final Soundscape.Settings settings;
    private final Soil soil;
    private final Pieces pieces;
    private final Outlook outlook;
    private final Paths paths;
    private final Candidates candidates = new Candidates();
    private final Candidates searched = new Candidates();

    /** The square of the receiver's least height above the ground. */
    private double lifted;

    /** The walls are those of the soundscape's obstacles. Threads may share them. */
    public Tracer(Soundscape scape, Walls walls) {
        settings = scape.settings();
        pieces = new Pieces(scape.emitters());
        outlook = new Outlook(walls, settings.exact());
        paths = new Paths(scape, walls, pieces);
        soil = scape.soil();
    }

    public Attenuations trace(Receiver receiver) {
        double height = receiver.elevations()[0] - soil.heightAt(receiver.x(), receiver.y());
        lifted = Math.max(1, height * height);
        pieces.cut(receiver, settings.reach());
        paths.begin(receiver);
        if (pieces.count > 0) {
            outlook.look(receiver, settings.reach(), settings.reflections());
            direct();
            double finest = settings.exact() ? 0 : FINEST * paths.quietest();
            reflect(outlook.seen, List.of(), Integer.MAX_VALUE, OFF_SEEN, finest);
            reflect(outlook.hidden, outlook.distant, SEARCHED, OFF_HIDDEN, finest);
        }
        return paths.finish();
    }

    private double most(int paths) {
        return settings.exact() ? Double.POSITIVE_INFINITY : paths;
    }

    private void direct() {
        candidates.clear();
        searched.clear();
        for (int piece = 0; piece < pieces.count; piece++) {
            double squared = pieces.x[piece] * pieces.x[piece] + pieces.y[piece] * pieces.y[piece];
            double open = pieces.power[piece] / (squared + lifted);
            boolean seen = outlook.sees(pieces.x[piece], pieces.y[piece], Math.sqrt(squared));
            candidates.add(piece, 0, seen ? open : SCREENED * open, 1);
            searched.add(piece, 0, pieces.power[piece] / (squared + lifted + STREET * STREET), 1);
            if (settings.lateral() && pieces.isPoint(piece)) {
                paths.addDetours(piece);
            }
        }
        candidates.sample(most(DIRECT), 0, (piece, none, times) -> paths.add(piece, null, times));
    }

    /** Tries a sample of the pieces on the walls. Where those are very many, each piece takes its turn at a share of them. */
    private void reflect(List<Mirror> walls, List<Mirror> thinned, int searches, int most, double finest) {
        Mirror[] mirrors = Stream.concat(walls.stream(), thinned.stream()).toArray(Mirror[]::new);
        int stride = settings.exact() ? 1 : 1 + mirrors.length / MOST_WALLS;
        List<Wedges> shares = IntStream.range(0, stride)
                .mapToObj(first -> new Wedges(mirrors, first, stride))
                .toList();
        int[] turn = {0};
        candidates.clear();
        searched.sample(most(searches), 0, (piece, none, times) -> {
            int share = turn[0]++ % stride;
            double each = pieces.isPoint(piece) ? times : times * stride;
            IntConsumer shown = i -> consider(piece, mirrors[i], i, each * (i < walls.size() ? 1 : outlook.thinning));
            for (int i = 0; i < stride; i++) {
                if (i == share || pieces.isPoint(piece)) {
                    shares.get(i).showing(pieces.x[piece], pieces.y[piece], shown);
                }
            }
        });
        candidates.sample(most(most), finest, (piece, i, times) -> paths.add(piece, mirrors[i], times));
    }

    private void consider(int piece, Mirror mirror, int number, double times) {
        double x = pieces.x[piece];
        double y = pieces.y[piece];
        double squared = mirror.squaredLength(x, y);
        if (squared <= settings.reach() * settings.reach()) {
            double share = mirror.share(x, y);
            double wallX = mirror.startX() + share * (mirror.endX() - mirror.startX());
            double wallY = mirror.startY() + share * (mirror.endY() - mirror.startY());
            double toSource = ((x - wallX) * (x - wallX) + (y - wallY) * (y - wallY)) / (STREET * STREET);
            boolean seen = mirror.nearer() != null || outlook.sees(wallX, wallY, Boundary.distance(wallX, wallY));
            double kept = seen ? 2 * SCREENED + 1 / (1 + toSource) : SCREENED * (0.2 + 1 / (1 + toSource));
            candidates.add(piece, number, times * kept * pieces.power[piece] / (squared + lifted), times);
        }
    }
}
