package org.ridgeline.analysis.scene;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.ridgeline.model.rays.RayTile;

/** Makes trees into triangles, square by square, and keeps each square's while there is memory. Safe for concurrent use. */
final class Crowns {
    private record Made(List<Tree> trees, RayTile rays) {}

    private final Map<Long, SoftReference<Made>> kept = new ConcurrentHashMap<>();

    /** Trees that stand where a new building does are felled. */
    List<RayTile> of(List<Tree> trees, List<Body> added, Ground terrain) {
        Map<Long, List<Tree>> squares = new TreeMap<>();
        for (Tree tree : Tree.besides(trees, added)) {
            squares.computeIfAbsent(CityScenes.key(tree.x(), tree.y()), key -> new ArrayList<>())
                    .add(tree);
        }
        return squares.entrySet().stream()
                .map(square -> rays(square.getKey(), square.getValue(), terrain))
                .toList();
    }

    private RayTile rays(long square, List<Tree> trees, Ground terrain) {
        SoftReference<Made> known = kept.get(square);
        Made made = known == null ? null : known.get();
        if (made == null || !made.trees.equals(trees)) {
            made = new Made(
                    trees,
                    new RayTile(trees.stream().map(tree -> tree.mesh(terrain)).toList()));
            kept.put(square, new SoftReference<>(made));
        }
        return made.rays;
    }
}
