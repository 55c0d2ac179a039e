package org.ridgeline.analysis.noise;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.noise.propagation.GridSoil;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.model.text.Message;

/** Makes a district's ground from the terrain, the ground cover and a study's own zones. */
final class Soils {
    /** A grid has at most so many cells along a side. */
    private static final int MOST_CELLS = 2000;

    /** In metres. */
    private static final double FINEST = 0.25;

    private record Zone(Geometry outline, double softness) {}

    private Soils() {}

    static GridSoil of(Study study, Envelope area) {
        GridTerrain terrain = study.city().ground().window(area, MOST_CELLS);
        int columns = Math.max(2, terrain.columns());
        int rows = Math.max(2, terrain.rows());
        float[] heights = new float[columns * rows];
        for (int node = 0; node < heights.length; node++) {
            heights[node] = terrain.node(
                    Math.min(node % columns, terrain.columns() - 1), Math.min(node / columns, terrain.rows() - 1));
        }
        return new GridSoil(
                new GridSoil.Nodes(
                        terrain.bounds().minX(), terrain.bounds().minY(), terrain.cellSize(), columns, rows, heights),
                drawn(zones(study, area), area),
                study.values().number("defaultG"));
    }

    /** After table 2.5.a of Annex II. Land that is only zoned, and yards, are taken as half sealed. */
    static double softness(CoverClass kind) {
        return switch (kind) {
            case FIELD, GRASS, WOOD -> 1;
            case SPORT, RAILWAY -> 0.7;
            case YARD -> 0.5;
            case BARE, BUILT_UP -> 0.3;
            case WATER, SQUARE, PARKING, FOOTWAY, CYCLEWAY, ROAD -> 0;
        };
    }

    private static List<Zone> zones(Study study, Envelope area) {
        List<Zone> zones = new ArrayList<>();
        study.city().model().cover().areas().forEach(area, piece -> {
            if (piece.grade() == Grade.GROUND) {
                zones.add(new Zone(piece.outline(), softness(piece.kind())));
            }
        });
        for (Footprint feature : study.inputs().features("ground")) {
            Fields fields = new Fields(feature, Message.of("noise.namedZone", feature.id()));
            Double softness = fields.number("g", 0, 1);
            if (softness == null) {
                throw fields.missing("g", Message.of("noise.giveG"));
            } else if (feature.outline().getDimension() == 2 && area.intersects(feature.box())) {
                zones.add(new Zone(feature.outline(), softness));
            }
        }
        return zones;
    }

    /** A later zone lies over an earlier one. */
    private static GridSoil.Cells drawn(List<Zone> zones, Envelope area) {
        Envelope all = new Envelope();
        zones.forEach(zone -> all.expandToInclude(zone.outline.getEnvelopeInternal()));
        Envelope box = all.intersection(area);
        if (box.isNull()) {
            return new GridSoil.Cells(0, 0, 1, 0, 0, new byte[0]);
        }
        double cell = Math.max(FINEST, 2 * Math.scalb(1.0, Math.getExponent(box.maxExtent() / MOST_CELLS)));
        double west = cell * Math.floor(box.getMinX() / cell);
        double south = cell * Math.floor(box.getMinY() / cell);
        int columns = (int) ((box.getMaxX() - west) / cell) + 1;
        int rows = (int) ((box.getMaxY() - south) / cell) + 1;
        BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        ShapeWriter shapes =
                new ShapeWriter((place, pixel) -> pixel.setLocation((place.x - west) / cell, (place.y - south) / cell));
        for (Zone zone : zones) {
            pen.setColor(new Color(1 + (int) Math.round(GridSoil.STEPS * zone.softness)));
            pen.fill(shapes.toShape(zone.outline));
        }
        pen.dispose();
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        byte[] steps = new byte[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            steps[i] = (byte) pixels[i];
        }
        return new GridSoil.Cells(west, south, cell, columns, rows, steps);
    }
}
