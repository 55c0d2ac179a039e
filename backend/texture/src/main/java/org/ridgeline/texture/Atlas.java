package org.ridgeline.texture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ridgeline.model.camera.ColourMean;
import org.ridgeline.model.camera.Pixels;

/** Packs pictures into a few larger ones: on shelves, the tallest first, each into the least room that holds it. */
public final class Atlas {
    /** The largest side of a page, which every graphics card takes. No piece may be larger. */
    public static final int SIDE = 4096;

    /** How many of the latest rooms are tried, which keeps packing linear. */
    private static final int TRIED = 500;

    private record Room(int page, int left, int top, int width, int height) {}

    private final List<Pixels> pages = new ArrayList<>();
    /** For each piece, its page, column and row. */
    private final int[][] places;

    public Atlas(List<Pixels> pieces) {
        places = new int[pieces.size()][];
        double area = pieces.stream()
                .mapToDouble(piece -> (double) piece.width() * piece.height())
                .sum();
        int width = (int) Math.min(
                SIDE,
                Math.max(
                        1.1 * Math.sqrt(area),
                        pieces.stream().mapToInt(Pixels::width).max().orElse(0)));
        List<int[]> sizes = new ArrayList<>();
        List<Room> free = new ArrayList<>();
        for (int i : IntStream.range(0, pieces.size())
                .boxed()
                .sorted(Comparator.comparingInt(at -> -pieces.get(at).height()))
                .toList()) {
            Pixels piece = pieces.get(i);
            Room room = take(free, piece).orElseGet(() -> shelf(sizes, width, piece.height()));
            places[i] = new int[] {room.page, room.left, room.top};
            sizes.get(room.page)[0] = Math.max(sizes.get(room.page)[0], room.left + piece.width());
            Stream.of(
                            new Room(
                                    room.page,
                                    room.left,
                                    room.top + piece.height(),
                                    piece.width(),
                                    room.height - piece.height()),
                            new Room(
                                    room.page,
                                    room.left + piece.width(),
                                    room.top,
                                    room.width - piece.width(),
                                    room.height))
                    .filter(rest -> Math.min(rest.width, rest.height) > 2 * Chart.MARGIN)
                    .forEach(free::add);
        }
        // From afar the gaps show through, so they get a colour like the pieces'.
        ColourMean mean = new ColourMean();
        pieces.forEach(piece ->
                mean.add(piece.get(piece.width() / 2, piece.height() / 2), (double) piece.width() * piece.height()));
        sizes.forEach(size -> pages.add(Pixels.filled(size[0], size[1], mean.rgb())));
        for (int i = 0; i < places.length; i++) {
            pages.get(places[i][0]).paste(pieces.get(i), places[i][1], places[i][2]);
        }
    }

    public List<Pixels> pages() {
        return Collections.unmodifiableList(pages);
    }

    public int pageOf(int piece) {
        return places[piece][0];
    }

    /** Turns columns and rows in a piece into texture coordinates on its page. */
    public List<float[]> coordinates(int piece, List<float[]> rings) {
        Pixels page = pages.get(pageOf(piece));
        List<float[]> mapped = new ArrayList<>();
        for (float[] ring : rings) {
            float[] uv = new float[ring.length];
            for (int i = 0; i < ring.length; i += 2) {
                uv[i] = rounded((places[piece][1] + ring[i]) / page.width());
                uv[i + 1] = rounded(1 - (places[piece][2] + ring[i + 1]) / page.height());
            }
            mapped.add(uv);
        }
        return mapped;
    }

    private static Optional<Room> take(List<Room> free, Pixels piece) {
        int best = -1;
        int least = Integer.MAX_VALUE;
        for (int at = Math.max(0, free.size() - TRIED); at < free.size(); at++) {
            Room room = free.get(at);
            if (room.width >= piece.width() && room.height >= piece.height() && room.width * room.height < least) {
                best = at;
                least = room.width * room.height;
            }
        }
        return best < 0 ? Optional.empty() : Optional.of(free.remove(best));
    }

    /** Adds a shelf to the last page, or to a new one; {@code sizes} are the pages' widths and heights so far. */
    private static Room shelf(List<int[]> sizes, int width, int height) {
        if (sizes.isEmpty() || sizes.get(sizes.size() - 1)[1] + height > SIDE) {
            sizes.add(new int[2]);
        }
        int[] size = sizes.get(sizes.size() - 1);
        size[1] += height;
        return new Room(sizes.size() - 1, 0, size[1] - height, width, height);
    }

    /** To a fortieth of a pixel at worst, which keeps files short. */
    private static float rounded(double share) {
        return (float) (Math.rint(share * 1e5) / 1e5);
    }
}
