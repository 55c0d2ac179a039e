package org.ridgeline.tiles.scatter;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ridgeline.model.geometry.Bounds;

/**
 * Sorts items into a folder with a file for each node, and an index of the box around each file's items. It holds at
 * most a few megabytes of items at a time. For one thread.
 */
final class ScatterWriter {
    static final String INDEX = "index";

    private static final int MOST_PENDING = 1 << 19;

    /** The items of a node that are still to be written. */
    private static final class Pending {
        ByteBuffer bytes = ByteBuffer.allocate(64 * Item.BYTES);
    }

    private final Layer layer;
    private final Path folder;
    private final Map<Node, Pending> pending = new HashMap<>();
    private final Map<Node, Bounds> boxes = new TreeMap<>(Node.ORDER);
    private int count;

    /** The {@code sheet} is a folder that has nothing of this layer yet. */
    ScatterWriter(Layer layer, Path sheet) throws IOException {
        this.layer = layer;
        folder = Files.createDirectories(sheet.resolve(layer.label()));
    }

    void add(int level, double x, double y, double z, int traits) {
        double side = layer.side(level);
        Node node = new Node(level, (int) Math.floor(x / side), (int) Math.floor(y / side));
        Pending items = pending.computeIfAbsent(node, unused -> new Pending());
        if (!items.bytes.hasRemaining()) {
            items.bytes = ByteBuffer.allocate(2 * items.bytes.capacity()).put(items.bytes.flip());
        }
        items.bytes.putFloat((float) (x - node.x() * side)).putFloat((float) (y - node.y() * side));
        items.bytes.putFloat((float) z).putInt(traits);
        if (++count == MOST_PENDING) {
            flush();
        }
    }

    void finish() throws IOException {
        flush();
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(folder.resolve(INDEX))))) {
            out.writeInt(boxes.size());
            for (Map.Entry<Node, Bounds> entry : boxes.entrySet()) {
                out.writeInt(entry.getKey().level());
                out.writeInt(entry.getKey().x());
                out.writeInt(entry.getKey().y());
                Bounds box = entry.getValue();
                for (double limit : List.of(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ())) {
                    out.writeDouble(limit);
                }
            }
        }
    }

    private void flush() {
        pending.forEach((node, items) -> {
            boxes.merge(node, box(node, items.bytes), Bounds::union);
            try (OutputStream out = Files.newOutputStream(
                    folder.resolve(node.label()), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
                out.write(items.bytes.array(), 0, items.bytes.position());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        pending.clear();
        count = 0;
    }

    private Bounds box(Node node, ByteBuffer items) {
        double[] corners = new double[6];
        double[] origin = {node.x() * layer.side(node.level()), node.y() * layer.side(node.level()), 0};
        Arrays.setAll(corners, i -> i < 3 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
        for (int at = 0; at < items.position(); at += Item.BYTES) {
            int traits = items.getInt(at + 12);
            double radius = layer == Layer.TREES ? Trees.radius(traits) : 0;
            double height = layer == Layer.TREES ? Trees.height(traits) : 0;
            for (int axis = 0; axis < 3; axis++) {
                double value = origin[axis] + items.getFloat(at + 4 * axis);
                corners[axis] = Math.min(corners[axis], value - (axis < 2 ? radius : 0));
                corners[axis + 3] = Math.max(corners[axis + 3], value + (axis < 2 ? radius : height));
            }
        }
        return Bounds.of(corners);
    }
}
