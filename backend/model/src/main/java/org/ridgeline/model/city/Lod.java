package org.ridgeline.model.city;

import java.util.Comparator;
import java.util.regex.Pattern;

/** A level of detail as CityJSON writes it, such as "2.2". A refinement of -1 means none, as in "0". */
public record Lod(int level, int refinement) implements Comparable<Lod> {
    /** The footprint. */
    public static final Lod LOD0 = new Lod(0, -1);
    /** A block of one height. */
    public static final Lod LOD1_2 = new Lod(1, 2);
    /** Blocks of several heights. */
    public static final Lod LOD1_3 = new Lod(1, 3);
    /** Walls and roof faces. */
    public static final Lod LOD2_2 = new Lod(2, 2);

    private static final Pattern WRITTEN = Pattern.compile("[0-4](\\.[0-3])?");
    private static final Comparator<Lod> ORDER =
            Comparator.comparingInt(Lod::level).thenComparingInt(Lod::refinement);

    /** Reads what {@link #toString} writes. */
    public static Lod parse(String text) {
        if (!WRITTEN.matcher(text).matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a level of detail");
        }
        return new Lod(text.charAt(0) - '0', text.length() == 1 ? -1 : text.charAt(2) - '0');
    }

    @Override
    public int compareTo(Lod other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return refinement < 0 ? Integer.toString(level) : level + "." + refinement;
    }
}
