package org.ridgeline.tiles.scatter;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.geometry.Bounds;

/** A layer of the sheets that {@link ScatterWriter} wrote. Only the index is in memory. Safe for concurrent use. */
public final class Scatter {
    private final Layer layer;
    private final Map<Node, List<Path>> folders = new HashMap<>();

    /** Around the items of a node and of all below it. */
    private final Map<Node, Bounds> boxes = new HashMap<>();

    public Scatter(Layer layer, List<Path> sheets) {
        this.layer = layer;
        try {
            for (Path sheet : sheets) {
                readIndex(sheet.resolve(layer.label()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Layer layer() {
        return layer;
    }

    /** Around all items; empty if there are none. */
    public Bounds bounds() {
        return roots().stream().map(this::box).reduce(Bounds.EMPTY, Bounds::union);
    }

    List<Node> roots() {
        return boxes.keySet().stream()
                .filter(node -> node.level() == layer.topLevel())
                .sorted(Node.ORDER)
                .toList();
    }

    /** The boxes of the squares, 256 m or so wide, that have items. */
    List<Envelope> squares() {
        return boxes.keySet().stream()
                .filter(node -> node.level() == 2)
                .sorted(Node.ORDER)
                .map(node -> box(node).envelope())
                .toList();
    }

    List<Node> children(Node node) {
        return node.children().stream().filter(boxes::containsKey).toList();
    }

    /** Empty for a node that does not exist. */
    Bounds box(Node node) {
        return boxes.getOrDefault(node, Bounds.EMPTY);
    }

    boolean hasItems(Node node) {
        return folders.containsKey(node);
    }

    List<Item> items(Node node) {
        double side = layer.side(node.level());
        List<Item> items = new ArrayList<>();
        for (Path folder : folders.getOrDefault(node, List.of())) {
            try {
                ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(folder.resolve(node.label())));
                while (in.remaining() >= Item.BYTES) {
                    items.add(new Item(
                            node.x() * side + in.getFloat(),
                            node.y() * side + in.getFloat(),
                            in.getFloat(),
                            in.getInt()));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return items;
    }

    void forEachIn(Envelope area, Consumer<Item> sink) {
        roots().forEach(root -> visit(root, area, sink));
    }

    private void visit(Node node, Envelope area, Consumer<Item> sink) {
        if (box(node).envelope().intersects(area)) {
            items(node).stream()
                    .filter(item -> area.contains(item.x(), item.y()))
                    .forEach(sink);
            children(node).forEach(child -> visit(child, area, sink));
        }
    }

    private void readIndex(Path folder) throws IOException {
        try (DataInputStream in = new DataInputStream(
                new BufferedInputStream(Files.newInputStream(folder.resolve(ScatterWriter.INDEX))))) {
            for (int left = in.readInt(); left > 0; left--) {
                Node node = new Node(in.readInt(), in.readInt(), in.readInt());
                Bounds box = new Bounds(
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble());
                folders.computeIfAbsent(node, unused -> new ArrayList<>(1)).add(folder);
                for (Node above = node; above.level() <= layer.topLevel(); above = above.parent()) {
                    boxes.merge(above, box, Bounds::union);
                }
            }
        }
    }
}
