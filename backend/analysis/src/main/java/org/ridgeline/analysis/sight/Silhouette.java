package org.ridgeline.analysis.sight;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.BitSet;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.geometry.Vectors;
import org.ridgeline.model.rays.Ray;

/** Which pixels of a picture some buildings take, and at which they are hidden. */
final class Silhouette {
    static final String SEEN_COLOUR = "#1e9cc2";
    static final String HIDDEN_COLOUR = Scale.VERMILION;

    private static final double FAR = 100_000;

    /** In pixels. */
    private static final int LINE = 2;

    private final int width;
    private final int height;
    private final BitSet covered = new BitSet();
    private final BitSet seen = new BitSet();

    /** {@code alone} holds just those of the scene's buildings. Rays are straight, as in the pictures. */
    Silhouette(Scene scene, Scene alone, Camera camera) {
        width = camera.lens().width();
        height = camera.lens().height();
        double[] eye = {camera.pose().x(), camera.pose().y(), camera.pose().z()};
        Ray ray = new Ray();
        for (int row = 0; row < height; row++) {
            Workers.stopIfCancelled();
            for (int column = 0; column < width; column++) {
                double[] way = camera.direction(column, row);
                if (alone.rays().closestHit(ray.aim(eye[0], eye[1], eye[2], way[0], way[1], way[2], 0, FAR))) {
                    double[] place = Vectors.plus(eye, ray.distance() - Sampler.LIFT, way);
                    if (place[2] >= scene.ground().heightAt(place[0], place[1])) {
                        covered.set(row * width + column);
                        seen.set(row * width + column, scene.sees(eye, place, 1, ray));
                    }
                }
            }
        }
    }

    boolean isEmpty() {
        return covered.isEmpty();
    }

    /** The percentage of the picture in which they are seen. */
    double ofPicture() {
        return 100.0 * seen.cardinality() / (width * height);
    }

    /** The percentage that is seen, of what the picture would show of them if nothing stood in front. */
    double ofItself() {
        return 100.0 * seen.cardinality() / Math.max(1, covered.cardinality());
    }

    /** A pale copy of a picture, with what is seen filled, and what is hidden hatched and outlined. */
    BufferedImage over(BufferedImage picture) {
        BufferedImage marked = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = marked.createGraphics();
        graphics.drawImage(picture, 0, 0, width, height, null);
        graphics.setColor(new Color(255, 255, 255, 90));
        graphics.fillRect(0, 0, width, height);
        graphics.dispose();
        int seenColour = Color.decode(SEEN_COLOUR).getRGB();
        int hiddenColour = Color.decode(HIDDEN_COLOUR).getRGB();
        covered.stream().forEach(at -> {
            int x = at % width;
            int y = at / width;
            boolean edge = isClear(x - LINE, y) || isClear(x + LINE, y) || isClear(x, y - LINE) || isClear(x, y + LINE);
            if (seen.get(at)) {
                marked.setRGB(x, y, seenColour);
            } else if (edge || (x + y) % 12 == 0) {
                marked.setRGB(x, y, hiddenColour);
            }
        });
        return marked;
    }

    private boolean isClear(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height && !covered.get(y * width + x);
    }
}
