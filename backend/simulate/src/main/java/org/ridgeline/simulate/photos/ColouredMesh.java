package org.ridgeline.simulate.photos;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.awt.ShapeWriter;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.simulate.town.Town;

/** A town as coloured triangles. Nothing is lit or shaded, so that every place has one true colour. Immutable. */
public final class ColouredMesh {
    /** Gives the colour of a place. */
    @FunctionalInterface
    interface Colouring {
        int at(double x, double y, double z);
    }

    /** Nine numbers for each triangle, anticlockwise seen from outside. */
    record Thing(double[] triangles, Colouring colouring) {}

    private static final double GROUND_PIXEL = 0.5;
    private static final Color GRASS = new Color(0x7C945C);
    private static final Color PAVING = new Color(0x9C9890);
    private static final Color WATER = new Color(0x54788C);

    /** The ground comes last, so that little of it is painted only to be covered. */
    final List<Thing> things = new ArrayList<>();

    public ColouredMesh(Town town) {
        town.buildings()
                .forEach(building -> Pattern.of(building)
                        .forEach(pattern -> things.add(new Thing(pattern.face().triangles(), pattern::colourAt))));
        for (Tree tree : trees(town)) {
            int leaves = Pixels.mix(0x2C5C28, 0x487830, (int) (tree.x() * 1000 % 256 + 256) % 256);
            double top = tree.ground() + tree.height();
            things.add(new Thing(
                    tree.crown(5, 9),
                    (x, y, z) -> Pixels.mix(leaves, 0, (int) Math.max(0, Math.min(90, 8 * (top - z))))));
        }
        GridTerrain terrain = town.terrain();
        Colouring ground = ground(town);
        for (int row = 1; row < terrain.rows(); row++) {
            double[] strip = new double[18 * (terrain.columns() - 1)];
            int[] steps = {0, -1, 1, -1, 1, 0, 0, -1, 1, 0, 0, 0};
            for (int at = 0; at < strip.length; at += 3) {
                int column = at / 18 + steps[at % 18 / 3 * 2];
                int line = row + steps[at % 18 / 3 * 2 + 1];
                strip[at] = terrain.bounds().minX() + column * terrain.cellSize();
                strip[at + 1] = terrain.bounds().minY() + line * terrain.cellSize();
                strip[at + 2] = terrain.node(column, line);
            }
            things.add(new Thing(strip, ground));
        }
    }

    /** A town's trees, as a register would list them. */
    public static List<Tree> trees(Town town) {
        return town.trees().stream()
                .map(tree -> {
                    double ground = town.terrain().heightAt(tree.x(), tree.y());
                    return new Tree(
                            tree.x(),
                            tree.y(),
                            ground,
                            Math.max(0, tree.z() - tree.halfHeight() - ground),
                            tree.z() + tree.halfHeight() - ground,
                            tree.radius());
                })
                .toList();
    }

    /** Grass, with paving around the buildings, and the river. */
    private static Colouring ground(Town town) {
        Bounds box = town.terrain().bounds();
        int width = (int) ((box.maxX() - box.minX()) / GROUND_PIXEL) + 2;
        int height = (int) ((box.maxY() - box.minY()) / GROUND_PIXEL) + 2;
        BufferedImage map = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = map.createGraphics();
        graphics.setColor(GRASS);
        graphics.fillRect(0, 0, width, height);
        ShapeWriter shapes = new ShapeWriter((from, to) ->
                to.setLocation((from.x - box.minX()) / GROUND_PIXEL, (from.y - box.minY()) / GROUND_PIXEL));
        graphics.setColor(PAVING);
        graphics.setStroke(new BasicStroke(24, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        town.footprints().forEach(footprint -> graphics.draw(shapes.toShape(footprint.outline())));
        graphics.setColor(WATER);
        graphics.fill(shapes.toShape(town.river()));
        graphics.dispose();
        int[] colours = ((DataBufferInt) map.getRaster().getDataBuffer()).getData();
        return (x, y, z) -> colours[
                Math.max(0, Math.min(height - 1, (int) ((y - box.minY()) / GROUND_PIXEL))) * width
                        + Math.max(0, Math.min(width - 1, (int) ((x - box.minX()) / GROUND_PIXEL)))];
    }
}
