package org.ridgeline.tiles.buildings;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.ridgeline.generalise.Figure;
import org.ridgeline.generalise.Landmark;
import org.ridgeline.generalise.Operator;
import org.ridgeline.generalise.Sketch;
import org.ridgeline.generalise.Use;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.geometry.Rings;

/** Sketches, and the groups that they end in, as bytes for a {@link SharedCache}. {@link BuildingTiles#FORMAT} covers them. */
final class SketchCodec {
    private interface Writer<T> {
        void write(T item, DataOutputStream out) throws IOException;
    }

    private interface Reader<T> {
        T read(DataInputStream in) throws IOException, ParseException;
    }

    private SketchCodec() {}

    static byte[] encode(List<Sketch> sketches) {
        return encodeAll(sketches, (sketch, out) -> {
            writeText(sketch.id(), out);
            writeBytes(new WKBWriter().write(sketch.outline()), out);
            out.writeDouble(sketch.ground());
            out.writeDouble(sketch.level());
            out.writeDouble(sketch.top());
            writeText(sketch.roof().name(), out);
            out.writeDouble(sketch.ridge());
            writeText(sketch.use().name(), out);
            Landmark landmark = sketch.landmark();
            out.writeBoolean(landmark != null);
            if (landmark != null) {
                writeText(landmark.kind().name(), out);
                out.writeDouble(landmark.x());
                out.writeDouble(landmark.y());
                out.writeDouble(landmark.width());
            }
            Double rmse = sketch.rmse();
            out.writeBoolean(rmse != null);
            if (rmse != null) {
                out.writeDouble(rmse);
            }
            writeText(sketch.quality().name(), out);
        });
    }

    static List<Sketch> decode(byte[] bytes) {
        WKBReader outlines = new WKBReader(Rings.FACTORY);
        return decodeAll(
                bytes,
                in -> new Sketch(
                        readText(in),
                        outlines.read(readBytes(in)),
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble(),
                        RoofType.valueOf(readText(in)),
                        in.readDouble(),
                        Use.valueOf(readText(in)),
                        in.readBoolean() ? readLandmark(in) : null,
                        in.readBoolean() ? in.readDouble() : null,
                        Quality.valueOf(readText(in))));
    }

    static byte[] encodeGroups(List<Figure> figures) {
        return encodeAll(figures, (figure, out) -> {
            writeBytes(encodeAll(figure.members(), (member, ids) -> writeText(member.id(), ids)), out);
            writeBytes(
                    encodeAll(List.copyOf(figure.applied()), (operator, names) -> writeText(operator.name(), names)),
                    out);
        });
    }

    static List<Group> decodeGroups(byte[] bytes) {
        return decodeAll(
                bytes,
                in -> new Group(
                        decodeAll(readBytes(in), SketchCodec::readText),
                        new TreeSet<>(decodeAll(readBytes(in), names -> Operator.valueOf(readText(names))))));
    }

    private static Landmark readLandmark(DataInputStream in) throws IOException {
        return new Landmark(Landmark.Kind.valueOf(readText(in)), in.readDouble(), in.readDouble(), in.readDouble());
    }

    private static <T> byte[] encodeAll(List<T> items, Writer<T> writer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            for (T item : items) {
                writer.write(item, out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static <T> List<T> decodeAll(byte[] bytes, Reader<T> reader) {
        List<T> items = new ArrayList<>();
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            while (in.available() > 0) {
                items.add(reader.read(in));
            }
        } catch (IOException | ParseException e) {
            throw new IllegalStateException("The cache gave other bytes than it was given", e);
        }
        return items;
    }

    private static void writeText(String text, DataOutputStream out) throws IOException {
        writeBytes(text.getBytes(StandardCharsets.UTF_8), out);
    }

    private static String readText(DataInputStream in) throws IOException {
        return new String(readBytes(in), StandardCharsets.UTF_8);
    }

    private static void writeBytes(byte[] bytes, DataOutputStream out) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static byte[] readBytes(DataInputStream in) throws IOException {
        return in.readNBytes(in.readInt());
    }
}
