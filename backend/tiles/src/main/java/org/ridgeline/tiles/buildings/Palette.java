package org.ridgeline.tiles.buildings;

import org.ridgeline.formats.gltf.Material;
import org.ridgeline.generalise.Generalised;
import org.ridgeline.model.city.Measures;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.city.Surface;

/** The materials of an architect's model. They follow a building's form: a laser scan does not tell the real ones. */
final class Palette {
    private static final Material WALL = new Material("wall", 0xF7F2E8);
    private static final Material TERRACOTTA = new Material("roof-terracotta", 0xCB8466);
    private static final Material SLATE = new Material("roof-slate", 0x7F8A96);
    private static final Material FLAT_ROOF = new Material("roof-flat", 0xAEB2B5);
    private static final Material FOOTPRINT = new Material("footprint", 0xB8A999);

    private static final double FLAT = Math.cos(Math.toRadians(10));
    private static final double SLATE_FROM_HEIGHT = 22;
    private static final double SLATE_FROM_AREA = 600;

    private final Material pitchedRoof;
    private final Material flatRoof;

    /**
     * Towers, halls and mansards get slate, and all other pitched roofs terracotta. A flat top that stands for pitched
     * roofs has their colour, so that a town keeps its look from afar.
     */
    Palette(Generalised feature) {
        RoofType roof = feature.assessment().roofType();
        boolean stately = feature.height() >= SLATE_FROM_HEIGHT
                || Measures.of(feature.building()).footprintArea()
                                / feature.members().size()
                        >= SLATE_FROM_AREA
                || roof == RoofType.MANSARD;
        pitchedRoof = stately ? SLATE : TERRACOTTA;
        boolean standsForPitched = feature.use() != null && (roof == RoofType.GABLE || roof == RoofType.HIP);
        flatRoof = standsForPitched ? pitchedRoof : FLAT_ROOF;
    }

    Material of(Surface surface) {
        return switch (surface.type()) {
            case GROUND -> FOOTPRINT;
            case ROOF -> surface.normal()[2] > FLAT ? flatRoof : pitchedRoof;
            default -> WALL;
        };
    }
}
