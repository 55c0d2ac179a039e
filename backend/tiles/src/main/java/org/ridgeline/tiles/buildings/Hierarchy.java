package org.ridgeline.tiles.buildings;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.city.BuildingLayer.Entry;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;

/**
 * Sorts buildings into a quadtree by the centres of their boxes. Each lies whole in one cell of every level, so whatever
 * mix of levels a viewer shows, it shows each building once.
 */
final class Hierarchy {
    /** As a share of its side: how far beyond a cell its tile may look. */
    static final double HALO = 1 / 8.0;

    private static final int VERSION_BYTES = 8;

    /** In metres. A vertex that strays further would stretch the volumes of the whole tileset. */
    private static final double LARGEST_DRAWN = 20_000;

    /**
     * A cell that has buildings.
     *
     * @param bounds around them
     * @param version changes when one of them does; that of a built-up area also with those just beyond it
     * @param entries by id; only a leaf has them
     */
    record Node(Cell cell, Bounds bounds, String version, List<Entry> entries, List<Node> children) {
        Stream<Node> leaves() {
            return children.isEmpty() ? Stream.of(this) : children.stream().flatMap(Node::leaves);
        }
    }

    private final NavigableMap<Cell, Node> nodes = new TreeMap<>();

    /** A version also covers the {@code salt}, the height of the terrain at each building, and the ground that bounds the blocks. */
    Hierarchy(List<Entry> index, @Nullable Terrain terrain, GroundCover cover, String salt) {
        Map<Cell, List<Entry>> leaves = new TreeMap<>();
        for (Entry entry : index) {
            if (entry.bounds().longestSide() > LARGEST_DRAWN) {
                continue;
            }
            leaves.computeIfAbsent(cellOf(entry.bounds(), ScaleLevel.FULL), cell -> new ArrayList<>())
                    .add(entry);
        }
        // A key has only to tell that the ground has changed, which a coarse one shows.
        Terrain coarse = terrain == null ? null : terrain.overview(16);
        leaves.forEach((cell, entries) -> nodes.put(cell, leaf(cell, entries, coarse, salt)));
        for (int level = ScaleLevel.FULL.cellLevel(); level < ScaleLevel.REGION.cellLevel(); level++) {
            level(level).stream()
                    .collect(Collectors.groupingBy(node -> node.cell().parent()))
                    .forEach((cell, children) -> nodes.put(cell, branch(cell, children, cover)));
        }
    }

    static Cell cellOf(Bounds building, ScaleLevel scaleLevel) {
        return Cell.containing(building.centreX(), building.centreY(), scaleLevel.cellLevel());
    }

    List<Node> level(int level) {
        return nodes.values().stream()
                .filter(node -> node.cell().level() == level)
                .toList();
    }

    /** The leaves whose cells meet an area. */
    List<Node> leavesIn(Envelope area) {
        int level = ScaleLevel.FULL.cellLevel();
        Cell first = Cell.containing(area.getMinX(), area.getMinY(), level);
        Cell last = Cell.containing(area.getMaxX(), area.getMaxY(), level);
        return LongStream.rangeClosed(first.y(), last.y())
                .boxed()
                .flatMap(
                        y -> nodes
                                .subMap(new Cell(level, first.x(), y), true, new Cell(level, last.x(), y), true)
                                .values()
                                .stream())
                .toList();
    }

    Optional<Node> find(Cell cell) {
        return Optional.ofNullable(nodes.get(cell));
    }

    private static Node leaf(Cell cell, List<Entry> entries, @Nullable Terrain terrain, String salt) {
        entries.sort(Comparator.comparing(Entry::id));
        MessageDigest digest = digest(salt);
        ByteBuffer numbers = ByteBuffer.allocate(5 * Long.BYTES);
        Bounds bounds = Bounds.EMPTY;
        for (Entry entry : entries) {
            Bounds box = entry.bounds();
            bounds = bounds.union(box);
            digest.update(entry.id().getBytes(StandardCharsets.UTF_8));
            digest.update(numbers.clear()
                    .putLong(entry.version())
                    .putDouble(box.centreX())
                    .putDouble(box.centreY())
                    .putDouble(box.maxZ())
                    .putDouble(terrain == null ? 0 : terrain.heightAt(box.centreX(), box.centreY()))
                    .flip());
        }
        return new Node(cell, bounds, version(digest), List.copyOf(entries), List.of());
    }

    private Node branch(Cell cell, List<Node> children, GroundCover cover) {
        Bounds bounds = children.stream().map(Node::bounds).reduce(Bounds.EMPTY, Bounds::union);
        String versions = children.stream().map(Node::version).collect(Collectors.joining());
        Envelope around = cell.envelope();
        around.expandBy(around.getWidth() * HALO);
        String beyond = cell.level() < ScaleLevel.DISTRICTS.cellLevel()
                ? ""
                : leavesIn(around).stream().map(Node::version).collect(Collectors.joining());
        return new Node(cell, bounds, version(digest(versions + beyond + cover.version(around))), List.of(), children);
    }

    private static MessageDigest digest(String start) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(start.getBytes(StandardCharsets.UTF_8));
            return digest;
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String version(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest(), 0, VERSION_BYTES);
    }
}
