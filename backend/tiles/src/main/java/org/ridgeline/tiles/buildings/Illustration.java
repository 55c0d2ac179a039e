package org.ridgeline.tiles.buildings;

import java.util.List;

/**
 * Asks for tiles from which a viewer can draw facades and roofs.
 *
 * @param publicAttributes the only ones that a building's look may follow from
 */
public record Illustration(WindowPlan windows, List<String> publicAttributes) {}
