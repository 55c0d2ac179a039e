package org.ridgeline.reconstruct.insar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Fits how strongly ground, roofs, walls, crowns and double bounce return in one aspect, given a model. */
final class Calibration {
    private static final int SAMPLES = 24;
    private static final int STEPS = 12;

    /** In pixels: how much evidence the present gains count as. */
    private static final double PRIOR = 10;

    private Calibration() {}

    static float[] gains(View view, List<Part> parts) {
        float[] gains = view.gains.clone();
        List<float[]> pixels = new ArrayList<>();
        for (boolean trees : new boolean[] {false, true}) {
            List<Part> ranked = parts.stream()
                    .filter(part -> part.isTree() == trees)
                    .sorted(Comparator.comparingDouble(part -> -part.area()))
                    .toList();
            int count = Math.min(ranked.size(), trees ? SAMPLES / 3 : SAMPLES);
            for (int i = 0; i < count; i++) {
                sample(view, ranked.get(i * Math.max(count, ranked.size() / 3) / count), parts, pixels);
            }
        }
        for (int step = 0; step < STEPS; step++) {
            double[] pull = new double[gains.length];
            double[] weights = new double[gains.length];
            for (float[] pixel : pixels) {
                double total = view.image.floor;
                for (int kind = 0; kind < gains.length; kind++) {
                    total += gains[kind] * pixel[kind];
                }
                double off = pixel[gains.length] - Math.log(total);
                double trust = 1 / (1 + off * off / 2) / total;
                for (int kind = 0; kind < gains.length; kind++) {
                    pull[kind] += trust * gains[kind] * pixel[kind] * off;
                    weights[kind] += trust * gains[kind] * pixel[kind];
                }
            }
            for (int kind = 0; kind < gains.length; kind++) {
                gains[kind] *= (float) Math.exp(1.5 * pull[kind] / (weights[kind] + PRIOR));
            }
        }
        return gains;
    }

    /** For each pixel around a part, the power of each kind at gain 1, and then the measured logarithm. */
    private static void sample(View view, Part part, List<Part> parts, List<float[]> pixels) {
        int kinds = view.gains.length;
        Part room = new Part(
                Part.Form.FLAT,
                part.x,
                part.y,
                part.angle,
                Math.min(12, part.halfU),
                Math.min(12, part.halfV),
                part.top(),
                0);
        List<Canvas> canvases = new ArrayList<>();
        for (int kind = 0; kind < kinds; kind++) {
            float[] alone = new float[kinds];
            alone[kind] = 1;
            canvases.add(Window.canvas(view, alone, room, parts));
        }
        Canvas.Frame frame = canvases.get(0).frame;
        for (int row = frame.firstRow(); row < frame.endRow(); row++) {
            for (int column = frame.firstColumn(); column < frame.endColumn(); column++) {
                float[] pixel = new float[kinds + 1];
                for (int kind = 0; kind < kinds; kind++) {
                    pixel[kind] = canvases.get(kind).power(row, column);
                }
                pixel[kinds] = view.image.logPower[row * view.track.columns() + column];
                if (!Float.isNaN(pixel[kinds])) {
                    pixels.add(pixel);
                }
            }
        }
    }
}
