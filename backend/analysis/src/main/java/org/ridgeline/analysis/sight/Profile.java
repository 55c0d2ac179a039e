package org.ridgeline.analysis.sight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.result.Drawing;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.text.Message;

/** A cut through the city along a line of sight: the ground, what stands on it, and the line, which the earth's curve lowers. */
final class Profile {
    private static final int STEPS = 600;
    private static final double WIDTH = 420;
    private static final double HEIGHT = 190;
    private static final double LEFT = 44;
    private static final double BOTTOM = 165;

    final double length;
    final double[] ground = new double[STEPS + 1];
    final double[] top = new double[STEPS + 1];
    final double[] line = new double[STEPS + 1];
    private final boolean[] proposed = new boolean[STEPS + 1];

    Profile(Scene scene, double[] from, double[] to, double refraction) {
        length = Math.hypot(to[0] - from[0], to[1] - from[1]);
        Ray ray = new Ray();
        for (int i = 0; i <= STEPS; i++) {
            double x = from[0] + share(i) * (to[0] - from[0]);
            double y = from[1] + share(i) * (to[1] - from[1]);
            ground[i] = scene.ground().heightAt(x, y);
            boolean built = scene.rays().closestHit(ray.aim(x, y, 1e4, 0, 0, -1, 0, 1e4 - ground[i]));
            top[i] = built ? 1e4 - ray.distance() : ground[i];
            proposed[i] = built && scene.body(ray.object()).map(Body::proposed).orElse(false);
            line[i] = from[2] + share(i) * (to[2] - from[2]) - Scene.sag(length, share(i), refraction);
        }
    }

    static double share(int step) {
        return (double) step / STEPS;
    }

    void list(Findings findings) {
        List<List<Object>> rows = findings.table(
                "profile",
                Message.of("analysis.profile"),
                Message.of("analysis.distanceM"),
                Message.of("analysis.groundM"),
                Message.of("analysis.surfaceM"),
                Message.of("analysis.lineM"));
        for (int i = 0; i <= STEPS; i++) {
            rows.add(List.of(
                    Quantities.round(share(i) * length, 2),
                    Quantities.round(ground[i], 2),
                    Quantities.round(top[i], 2),
                    Quantities.round(line[i], 2)));
        }
    }

    /** The line is blue up to the share {@code seen} of its length, and red after it. */
    Drawing draw(double seen, @Nullable Radio radio) {
        DoubleSummaryStatistics range =
                Stream.of(ground, top, line).flatMapToDouble(Arrays::stream).summaryStatistics();
        double step = Scale.roundStep((range.getMax() - range.getMin() + 2) / 5);
        double low = Math.floor((range.getMin() - 1) / step) * step;
        double high = Math.ceil((range.getMax() + 1) / step) * step;
        DoubleUnaryOperator y = z -> BOTTOM - (Math.max(low, Math.min(high, z)) - low) / (high - low) * (BOTTOM - 10);
        List<Drawing.Stroke> strokes = new ArrayList<>();
        List<Drawing.Text> texts = new ArrayList<>();
        for (int i = 0; low + i * step <= high + 1e-9; i++) {
            double at = y.applyAsDouble(low + i * step);
            strokes.add(new Drawing.Stroke(new double[] {x(0), at, x(1), at}, "#dcdee1", 0.6));
            texts.add(new Drawing.Text(LEFT / 2, at + 3, Message.of("analysis.m", Quantities.plain(low + i * step))));
        }
        double across = Scale.roundStep(length / 6);
        for (int i = 0; i * across <= length && length > 0; i++) {
            texts.add(new Drawing.Text(
                    x(i * across / length), BOTTOM + 15, Message.of("analysis.m", Quantities.plain(i * across))));
        }
        strokes.add(filled(i -> y.applyAsDouble(top[i]), "#a6abb2"));
        strokes.add(filled(i -> y.applyAsDouble(proposed[i] ? top[i] : low), Scale.SKY_BLUE));
        strokes.add(filled(i -> y.applyAsDouble(ground[i]), "#cfd2b8"));
        int split = (int) Math.round(seen * STEPS);
        strokes.add(new Drawing.Stroke(curve(0, split, i -> y.applyAsDouble(line[i])), Scale.BLUE, 1.6));
        if (split < STEPS) {
            strokes.add(new Drawing.Stroke(curve(split, STEPS, i -> y.applyAsDouble(line[i])), Scale.VERMILION, 1.6));
        }
        for (int side = -1; radio != null && side <= 1; side += 2) {
            double factor = side * Radio.CLEAR;
            strokes.add(new Drawing.Stroke(
                    curve(0, STEPS, i -> y.applyAsDouble(line[i] + factor * radio.fresnelRadius(length, share(i)))),
                    Scale.ORANGE,
                    0.8));
        }
        return new Drawing(Message.of("analysis.profile"), WIDTH, HEIGHT, strokes, texts);
    }

    private static Drawing.Stroke filled(IntToDoubleFunction y, String colour) {
        return new Drawing.Stroke(
                DoubleStream.concat(Arrays.stream(curve(0, STEPS, y)), DoubleStream.of(x(1), BOTTOM, x(0), BOTTOM))
                        .toArray(),
                colour,
                0);
    }

    private static double[] curve(int first, int last, IntToDoubleFunction y) {
        return IntStream.rangeClosed(first, last)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(x(share(i)), y.applyAsDouble(i)))
                .toArray();
    }

    private static double x(double share) {
        return LEFT + share * (WIDTH - LEFT - 20);
    }
}
