package org.ridgeline.analysis.scene;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.geometry.Bounds;

/** An overlay on the city: buildings that it adds, the ids of those that it takes away, and what it does to traffic and trees. */
public record Variant(
        List<Building> added, Set<String> demolished, List<TrafficChange> traffic, List<TreeChange> trees) {
    public static final Variant NONE = new Variant(List.of(), Set.of());

    public Variant(List<Building> added, Set<String> demolished) {
        this(added, demolished, List.of());
    }

    public Variant(List<Building> added, Set<String> demolished, List<TrafficChange> traffic) {
        this(added, demolished, traffic, List.of());
    }

    /** Of what is built or grows. */
    public boolean changesNothing() {
        return buildsNothing() && trees.isEmpty();
    }

    /** Without those of some trees that it fells, and with those that it plants. */
    public List<Tree> among(List<Tree> standing) {
        Set<Tree> felled = trees.stream()
                .filter(TreeChange::felled)
                .flatMap(change -> TreeChange.standingAt(standing, change.place()[0], change.place()[1]).stream())
                .collect(Collectors.toSet());
        return Stream.concat(
                        standing.stream().filter(tree -> !felled.contains(tree)),
                        trees.stream().filter(change -> !change.felled()).map(TreeChange::tree))
                .toList();
    }

    /** What it builds and demolishes, as a value that equals that of any variant with the same buildings. */
    public List<Object> shape() {
        return List.of(
                demolished,
                added.stream()
                        .map(building -> List.of(
                                building.id(),
                                building.attributes(),
                                Body.of(0, building, true).stream()
                                        .flatMap(body -> body.surfaces().stream())
                                        .flatMap(surface -> surface.rings().stream())
                                        .map(DoubleBuffer::wrap)
                                        .toList()))
                        .toList());
    }

    /** Nor does it demolish anything. */
    public boolean buildsNothing() {
        return added.isEmpty() && demolished.isEmpty();
    }

    /** Around all that it adds to a city and takes away. */
    public Bounds changes(CityScenes city) {
        return Stream.of(
                        added.stream().map(Building::bounds),
                        trees.stream().map(tree -> tree.bounds(city.ground())),
                        city.index().stream()
                                .filter(entry -> demolished.contains(entry.id()))
                                .map(BuildingLayer.Entry::bounds))
                .flatMap(boxes -> boxes)
                .reduce(Bounds.EMPTY, Bounds::union);
    }
}
