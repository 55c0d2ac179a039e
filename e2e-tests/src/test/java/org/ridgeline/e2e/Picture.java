package org.ridgeline.e2e;

import java.awt.Color;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** A screenshot to ask questions of. Colours are told by their hue, which holds in sun and in shade. */
final class Picture {
    static final Predicate<Color> TERRACOTTA = c -> c.getRed() > c.getGreen() + 30 && c.getRed() > c.getBlue() + 45;
    static final Predicate<Color> SELECTED = c -> c.getBlue() > c.getRed() + 70;

    /** The same beside water, which in the shade is as blue, but less green. */
    static final Predicate<Color> PICKED = SELECTED.and(c -> c.getGreen() > c.getRed() + 49);

    /** Of 255: less than a shadow makes, and more than rounding does. */
    private static final int VISIBLE_DIFFERENCE = 16;

    private final BufferedImage image;

    Picture(byte[] png) {
        try {
            image = ImageIO.read(new ByteArrayInputStream(png));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Color at(Point pixel) {
        return new Color(image.getRGB(pixel.x, pixel.y));
    }

    /** The share of the pixels that have such a colour, from 0 to 1. */
    double share(Predicate<Color> colour) {
        return shareOfPixels(pixel -> colour.test(at(pixel)));
    }

    /** The share of the pixels that are visibly darker than in another picture of the same size. */
    double shareDarkerThan(Picture other) {
        return shareOfPixels(pixel -> brightness(at(pixel)) < brightness(other.at(pixel)) - VISIBLE_DIFFERENCE);
    }

    /** The pixel nearest the middle that has such a colour all around it. */
    Point find(Predicate<Color> colour) {
        return find(colour, new Point(image.getWidth() / 2, image.getHeight() / 2));
    }

    Point find(Predicate<Color> colour, Point near) {
        return pixels().filter(pixel -> isSurrounded(pixel, colour))
                .min(Comparator.comparingDouble(pixel -> pixel.distanceSq(near)))
                .orElseThrow(() -> new AssertionError("The picture has no patch of that colour"));
    }

    private boolean isSurrounded(Point pixel, Predicate<Color> colour) {
        return IntStream.range(0, 25)
                .mapToObj(i -> new Point(pixel.x + i % 5 - 2, pixel.y + i / 5 - 2))
                .allMatch(near -> image.getRaster().getBounds().contains(near) && colour.test(at(near)));
    }

    private double shareOfPixels(Predicate<Point> condition) {
        return (double) pixels().filter(condition).count() / (image.getWidth() * image.getHeight());
    }

    private Stream<Point> pixels() {
        int width = image.getWidth();
        return IntStream.range(0, width * image.getHeight()).mapToObj(i -> new Point(i % width, i / width));
    }

    private static int brightness(Color colour) {
        return (colour.getRed() + colour.getGreen() + colour.getBlue()) / 3;
    }
}
