package org.ridgeline.analysis.shadows;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.Illustration;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Exposure;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;

/** The shadows of a day's moments as they are seen from above, on the ground and on the roofs, today and with the variant. */
final class ShadowPlan {
    /** What a place lies in, and its colour as ARGB. The map shows through. */
    private enum Light {
        SUN(0),
        TREE(0x5047703c),
        SHADOW(0x782b3a67),
        NEW(0xe6d55e00),
        GONE(0xe6f0e442);

        final int argb;

        Light(int argb) {
            this.argb = argb;
        }
    }

    private static final int PIXELS = 460;
    private static final IndexColorModel PALETTE = new IndexColorModel(
            8,
            Light.values().length,
            Arrays.stream(Light.values()).mapToInt(light -> light.argb).toArray(),
            0,
            true,
            -1,
            DataBuffer.TYPE_BYTE);

    private final Grid grid;

    /** For each cell, a bit for each moment at which it is so shaded. */
    private final int[] today;

    private final int[] planned;
    private final int[] underTrees;

    /** The cells whose top surface the variant builds or takes away. */
    private final BitSet rebuilt = new BitSet();

    /** {@code known} is the part of the frame that has data, and {@code reached} all that the variant can change. */
    ShadowPlan(StudyScenes scenes, Envelope frame, Geometry known, Geometry reached, double[] suns, Work work) {
        double cell = frame.getWidth() / PIXELS;
        grid = new Grid(frame.getMinX(), frame.getMaxY(), cell, PIXELS, (int) (frame.getHeight() / cell));
        Samples before = Sampler.cells(scenes.before(), grid, known, true, true, 0);
        Samples after = Sampler.cells(scenes.after(), grid, reached, true, true, 0);
        today = shade(scenes.before(), before, suns, new int[grid.size()], work);
        planned = shade(scenes.after(), after, suns, today.clone(), work);
        underTrees = scenes.before().hasFoliage()
                ? shade(scenes.before().crowns(), before, suns, new int[grid.size()], work)
                : new int[grid.size()];
        double[] heights = new double[grid.size()];
        IntStream.range(0, before.size()).forEach(i -> heights[before.key(i)] = before.z(i));
        IntStream.range(0, after.size())
                .filter(i -> Math.abs(heights[after.key(i)] - after.z(i)) > 0.01)
                .forEach(i -> rebuilt.set(after.key(i)));
    }

    private static int[] shade(Scene scene, Samples samples, double[] suns, int[] cells, Work work) {
        int[] lit = Exposure.lit(scene, samples, suns, work, Message.of("analysis.castingShadows"));
        int all = (1 << (suns.length / 3)) - 1;
        IntStream.range(0, lit.length).forEach(i -> cells[samples.key(i)] = all & ~lit[i]);
        return cells;
    }

    /** In the colours that they have on white. */
    static List<Scale.Band> legend(boolean trees) {
        List<Scale.Band> keys = new ArrayList<>(List.of(
                new Scale.Band(0, "#9ba2b7", Message.of("analysis.shadowToday")),
                new Scale.Band(0, Scale.VERMILION, Message.of("analysis.newShadow")),
                new Scale.Band(0, Scale.YELLOW, Message.of("analysis.shadowGone"))));
        if (trees) {
            keys.add(new Scale.Band(0, "#c5d2c2", Message.of("analysis.shadeOfTrees")));
        }
        return keys;
    }

    boolean hasTrees() {
        return Arrays.stream(underTrees).anyMatch(moments -> moments != 0);
    }

    Bounds area() {
        return Plans.bounds(grid.envelope());
    }

    Illustration before(int moment) {
        return picture(cell -> light(today[cell], cell, 1 << moment));
    }

    Illustration after(int moment) {
        return picture(cell -> {
            Light change = change(cell, 1 << moment);
            return change == Light.SUN ? light(planned[cell], cell, 1 << moment) : change;
        });
    }

    /** Where there is new shadow at any of the moments. */
    Illustration allNew() {
        return picture(cell -> change(cell, -1) == Light.NEW ? Light.NEW : Light.SUN);
    }

    private Light light(int shaded, int cell, int moments) {
        return (shaded & moments) != 0 ? Light.SHADOW : (underTrees[cell] & moments) != 0 ? Light.TREE : Light.SUN;
    }

    private Light change(int cell, int moments) {
        int changed = rebuilt.get(cell) ? 0 : (today[cell] ^ planned[cell]) & moments;
        return (changed & planned[cell]) != 0 ? Light.NEW : changed != 0 ? Light.GONE : Light.SUN;
    }

    private Illustration picture(IntFunction<Light> lightAt) {
        BufferedImage image = new BufferedImage(grid.columns(), grid.rows(), BufferedImage.TYPE_BYTE_INDEXED, PALETTE);
        List<Light> all = List.of(Light.values());
        int[] pixels = new int[grid.size()];
        Arrays.setAll(pixels, cell -> all.indexOf(lightAt.apply(cell)));
        image.getRaster().setPixels(0, 0, grid.columns(), grid.rows(), pixels);
        return Illustration.png(image);
    }
}
