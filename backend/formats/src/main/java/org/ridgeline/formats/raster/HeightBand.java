package org.ridgeline.formats.raster;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ridgeline.formats.Lengths;
import org.ridgeline.model.terrain.Heights;

/** The band of a raster that holds its heights, in the file's unit. Voids are NaN, also where the file does not mark them. */
public final class HeightBand {
    private static final List<String> OF_SURFACE = List.of("max", "idw", "mean", "min");
    private static final List<String> OF_TERRAIN = List.of("idw", "mean", "min", "max");

    private final RasterReader raster;
    private final int band;
    private final float filler;

    private HeightBand(RasterReader raster, List<String> names) {
        this.raster = raster;
        band = named(raster, names).orElse(0);
        filler = Filler.of(raster, band);
    }

    public static HeightBand ofSurface(RasterReader raster) {
        return new HeightBand(raster, OF_SURFACE);
    }

    public static HeightBand ofTerrain(RasterReader raster) {
        return new HeightBand(raster, OF_TERRAIN);
    }

    /** Whether it is clear which band holds the heights. PDAL names its bands after the statistics that they hold. */
    public static boolean isIn(RasterReader raster) {
        return raster.bands() <= 2 || named(raster, OF_TERRAIN).isPresent();
    }

    /** The metres in the unit that the file states for its heights, which counts above that of its coordinate system. */
    public static OptionalDouble unit(RasterReader raster) {
        OptionalDouble own =
                Lengths.unit(raster.bandUnit(named(raster, OF_TERRAIN).orElse(0)));
        return own.isPresent() ? own : raster.heightUnit();
    }

    /** As {@link RasterReader#read}. Values beyond {@link Heights} are still there, since that takes the unit to tell. */
    public float[] read(int column, int row, int width, int height) {
        float[] window = raster.read(band, column, row, width, height);
        for (int i = 0; i < window.length && !Float.isNaN(filler); i++) {
            window[i] = window[i] == filler ? Float.NaN : window[i];
        }
        return window;
    }

    private static OptionalInt named(RasterReader raster, List<String> names) {
        return names.stream()
                .flatMapToInt(name -> IntStream.range(0, raster.bands())
                        .filter(band -> raster.bandName(band).equalsIgnoreCase(name)))
                .findFirst();
    }
}
