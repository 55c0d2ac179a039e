package org.ridgeline.tiles.buildings;

import java.util.Arrays;
import org.ridgeline.formats.gltf.Material;
import org.ridgeline.generalise.Generalised;
import org.ridgeline.generalise.Scale;
import org.ridgeline.model.city.Measures;
import org.ridgeline.model.city.Paint;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.city.Surface;

/** The materials of an architect's model. They follow a building's form: a laser scan does not tell the real ones. */
final class Palette {
    private static final Material WALL = new Material("wall", 0xF7F2E8);
    private static final Material TERRACOTTA = new Material("roof-terracotta", 0xCB8466);
    private static final Material SLATE = new Material("roof-slate", 0x7F8A96);
    private static final Material FLAT_ROOF = new Material("roof-flat", 0xAEB2B5);
    private static final Material FOOTPRINT = new Material("footprint", 0xB8A999);

    private static final Material WINDOW = new Material("window", 0x5E7C94);
    private static final Material DOOR = new Material("door", 0x7A5C44);
    private static final Material FLOOR = new Material("floor", 0xD8BC94);
    /** Where blocks or areas stand for the buildings, their colour tells their mean height: under each limit in metres, and above. */
    private static final int[] HEIGHT_LIMITS = {9, 16, 28};

    private static final int[] HEIGHT_COLOURS = {0xE6C3A8, 0xD9A181, 0xC27D5E, 0x9A5844};
    private static final Material LANDMARK = new Material("roof-landmark", 0x56626F);

    private static final double FLAT = Math.cos(Math.toRadians(10));
    private static final double SLATE_FROM_HEIGHT = 22;
    private static final double SLATE_FROM_AREA = 600;

    private final Material pitchedRoof;
    private final Material flatRoof;

    /** An imported model may have faces that are turned inward, or walls with no thickness. */
    private final boolean imported;

    /** Below LoD 3, a model's own colours only tell roofs from walls. */
    private final boolean painted;

    /**
     * Towers, halls and mansards get slate, and all other pitched roofs terracotta. A flat top that stands for pitched
     * roofs has their colour, so that a town keeps its look from afar.
     */
    Palette(Generalised feature, Detail detail) {
        imported = detail.scaleLevel() == ScaleLevel.FULL && feature.building().assessment() == null;
        painted = imported
                && feature.building().lods().stream().anyMatch(lod -> lod.level() >= 3 && lod.level() <= detail.lod());
        RoofType roof = feature.assessment().roofType();
        boolean stately = feature.height() >= SLATE_FROM_HEIGHT
                || Measures.of(feature.building()).footprintArea()
                                / feature.members().size()
                        >= SLATE_FROM_AREA
                || roof == RoofType.MANSARD;
        if (Scale.of(detail.scaleLevel().denominator()).showsBlocks()) {
            int band = (int) Arrays.stream(HEIGHT_LIMITS)
                    .filter(limit -> feature.height() >= limit)
                    .count();
            pitchedRoof =
                    feature.landmark() != null ? LANDMARK : new Material("roof-height-" + band, HEIGHT_COLOURS[band]);
            flatRoof = pitchedRoof;
            return;
        }
        pitchedRoof = stately ? SLATE : TERRACOTTA;
        boolean standsForPitched = feature.use() != null && (roof == RoofType.GABLE || roof == RoofType.HIP);
        flatRoof = standsForPitched ? pitchedRoof : FLAT_ROOF;
    }

    Material of(Surface surface) {
        Paint paint = surface.paint();
        if (painted && paint != null) {
            return new Material("own", paint.rgb(), true, null);
        }
        Material usual = usual(surface);
        return imported ? new Material(usual.name(), usual.rgb(), true, null) : usual;
    }

    /** Whether it is shown in the model's own colour. */
    boolean isPainted(Surface surface) {
        return painted && surface.paint() != null;
    }

    private Material usual(Surface surface) {
        return switch (surface.type()) {
            case GROUND -> FOOTPRINT;
            case ROOF -> Math.abs(surface.normal()[2]) > FLAT ? flatRoof : pitchedRoof;
            case WINDOW -> WINDOW;
            case DOOR -> DOOR;
            case FLOOR, OUTER_FLOOR -> FLOOR;
            default -> WALL;
        };
    }
}
