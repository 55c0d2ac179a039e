package org.ridgeline.formats.mesh;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.formats.TextFile;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** Reads the faces of a Wavefront OBJ file, without materials. */
public final class ObjReader {
    /** The most faces of a model that is read. */
    public static final int MOST_FACES = 300_000;

    private ObjReader() {}

    /** Each face as x, y, z triples. */
    public static List<double[]> read(Path file) {
        List<double[]> vertices = new ArrayList<>();
        List<double[]> faces = new ArrayList<>();
        int number = 0;
        for (Iterator<String> lines =
                        TextFile.read(file).replaceAll("\\\\\\R", " ").lines().iterator();
                lines.hasNext(); ) {
            String[] words = lines.next().replaceFirst("#.*", "").strip().split("\\s+", -1);
            number++;
            try {
                if (words[0].equalsIgnoreCase("v")) {
                    vertices.add(IntStream.rangeClosed(1, 3)
                            .mapToDouble(i -> new BigDecimal(words[i].replace(',', '.')).doubleValue())
                            .toArray());
                } else if (words[0].equalsIgnoreCase("f") && words.length > 3) {
                    faces.add(Arrays.stream(words)
                            .skip(1)
                            .mapToInt(word -> Integer.parseInt(word.replaceFirst("/.*", "")))
                            .mapToObj(index -> vertices.get(index < 0 ? vertices.size() + index : index - 1))
                            .flatMapToDouble(Arrays::stream)
                            .toArray());
                }
            } catch (NumberFormatException | IndexOutOfBoundsException e) {
                throw new InputException(
                        file.toString(),
                        Message.of("formats.lineNoVertex", number),
                        Message.of("formats.exportTheModel"));
            }
            requireFew(faces, file);
        }
        return faces;
    }

    private static void requireFew(List<double[]> faces, Path file) {
        if (faces.size() > MOST_FACES) {
            throw new InputException(
                    file.toString(), Message.of("formats.moreThanLimit"), Message.of("formats.exportOnlyBuildings"));
        }
    }
}
