package org.ridgeline.tiles.buildings;

import java.util.List;
import java.util.Set;
import org.ridgeline.generalise.Operator;

/**
 * The buildings that are drawn as one.
 *
 * @param members their ids; that of their leader comes first
 * @param operators those that made the figure
 */
public record Group(List<String> members, Set<Operator> operators) {}
