package org.ridgeline.pipeline.gis;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.vector.GisFeature;
import org.ridgeline.model.city.CityLayer;

/**
 * Pages through a layer that is read by area, square by square. A feature comes with the square that holds the
 * south-western corner of its box, or of the part of that in the area asked for. Its id is that square and a digest.
 *
 * @param box holds a part of every feature
 */
public record Squares(CityLayer<GisFeature> layer, Envelope box) implements FeatureSource {
    private static final int SIDE = 1024;
    private static final Pattern ID = Pattern.compile("(-?\\d{1,6})_(-?\\d{1,6})_[0-9a-f]{16}");

    @Override
    public void read(long from, @Nullable Envelope area, Predicate<Run> reader) {
        Envelope wanted = area == null ? box : box.intersection(area);
        if (wanted.isNull()) {
            return;
        }
        int west = square(wanted.getMinX());
        int south = square(wanted.getMinY());
        int columns = square(wanted.getMaxX()) - west + 1;
        long count = (long) columns * (square(wanted.getMaxY()) - south + 1);
        for (long number = from; number < count; number++) {
            if (!reader.test(new Run(
                    number, itemsIn(west + (int) (number % columns), south + (int) (number / columns), wanted)))) {
                return;
            }
        }
    }

    @Override
    public Optional<Item> find(String id) {
        Matcher place = ID.matcher(id);
        return place.matches()
                ? itemsIn(Integer.parseInt(place.group(1)), Integer.parseInt(place.group(2)), box).stream()
                        .filter(item -> item.id().equals(id))
                        .findFirst()
                : Optional.empty();
    }

    private List<Item> itemsIn(int column, int row, Envelope wanted) {
        List<Item> items = new ArrayList<>();
        Envelope square =
                new Envelope((double) column * SIDE, (column + 1.0) * SIDE, (double) row * SIDE, (row + 1.0) * SIDE);
        layer.forEach(square, feature -> {
            Envelope own = feature.bounds().envelope();
            if (own.intersects(wanted) && home(own, wanted).equals(column + "_" + row)) {
                items.add(new Item(home(own, box) + "_" + digest(feature), feature));
            }
        });
        return items;
    }

    private static String home(Envelope own, Envelope within) {
        return square(Math.max(own.getMinX(), within.getMinX())) + "_"
                + square(Math.max(own.getMinY(), within.getMinY()));
    }

    private static int square(double coordinate) {
        return (int) Math.floor(coordinate / SIDE);
    }

    private static String digest(GisFeature feature) {
        long digest = feature.properties().toString().hashCode();
        for (List<double[]> rings : feature.pieces()) {
            for (double[] ring : rings) {
                for (double value : ring) {
                    digest = (digest ^ (digest >>> 29) ^ Double.doubleToLongBits(value)) * 0x9E3779B97F4A7C15L;
                }
            }
        }
        return HexFormat.of().toHexDigits(digest);
    }
}
