package org.ridgeline.formats.photos;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ridgeline.formats.Decimals;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.TextLines;
import org.ridgeline.model.InputException;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Distortion;
import org.ridgeline.model.camera.Lens;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.text.Message;

/** COLMAP's text model: cameras.txt with the lenses, and images.txt with the poses. Its 3D points are not needed. */
public final class ColmapText {
    public static final String CAMERAS = "cameras.txt";
    public static final String IMAGES = "images.txt";

    private static final Message REMEDY = Message.of("formats.exportModelAgainColmap");

    /** The names of each model's parameters. */
    private static final Map<String, String> MODELS = new TreeMap<>(Map.of(
            "SIMPLE_PINHOLE", "f cx cy",
            "PINHOLE", "fx fy cx cy",
            "SIMPLE_RADIAL", "f cx cy k1",
            "RADIAL", "f cx cy k1 k2",
            "OPENCV", "fx fy cx cy k1 k2 p1 p2",
            "FULL_OPENCV", "fx fy cx cy k1 k2 p1 p2 k3 k4 k5 k6",
            "SIMPLE_RADIAL_FISHEYE", "f cx cy k1",
            "RADIAL_FISHEYE", "f cx cy k1 k2",
            "OPENCV_FISHEYE", "fx fy cx cy k1 k2 k3 k4"));

    private record Line(Path file, long number, String text) {
        String[] words(int most) {
            return text.split("\\s+", most);
        }

        double[] numbers(String[] words, int from, int to) {
            if (words.length < to) {
                throw fault(Message.of("formats.tooFewValues"), REMEDY);
            }
            return Arrays.stream(words, from, to)
                    .mapToDouble(word -> {
                        if (!(Math.abs(Decimals.parse(word)) < 1e10)) {
                            throw fault(Message.of("formats.placeNumber", word), REMEDY);
                        }
                        return Decimals.parse(word);
                    })
                    .toArray();
        }

        InputException fault(Message cause, Message remedy) {
            return new InputException(Sources.name(file), Message.of("formats.line3", number, cause), remedy);
        }
    }

    private ColmapText() {}

    public static Orientation read(Path cameras, Path images) {
        Map<String, Lens> lenses = new HashMap<>();
        lines(cameras, line -> lenses.put(line.words(2)[0], lens(line)));
        List<Orientation.Shot> shots = new ArrayList<>();
        lines(images, line -> {
            // Each photo's line is followed by one of points, which scripts often leave out.
            String[] all = line.words(-1);
            if (line.text.length() < TextLines.LONGEST - 1
                    && !(all.length % 3 == 0 && Arrays.stream(all).allMatch(ColmapText::isNumber))) {
                shots.add(shot(line, lenses));
            }
        });
        return new Orientation(null, shots);
    }

    public static String cameras(Orientation orientation) {
        StringBuilder text = new StringBuilder("# CAMERA_ID, MODEL, WIDTH, HEIGHT, PARAMS[]\n");
        orientation.lenses().forEach((lens, number) -> {
            Distortion d = lens.distortion();
            text.append(number + (d.fisheye() ? " OPENCV_FISHEYE " : " FULL_OPENCV ") + lens.width() + " "
                            + lens.height())
                    .append(spaced(lens.focalX(), lens.focalY(), lens.centreX(), lens.centreY(), d.k1(), d.k2()))
                    .append(
                            d.fisheye()
                                    ? spaced(d.k3(), d.k4())
                                    : spaced(d.p1(), d.p2(), d.k3(), d.k4(), d.k5(), d.k6()))
                    .append('\n');
        });
        return text.toString();
    }

    public static String images(Orientation orientation) {
        StringBuilder text = new StringBuilder("# IMAGE_ID, QW, QX, QY, QZ, TX, TY, TZ, CAMERA_ID, NAME\n");
        Map<Lens, Integer> lenses = orientation.lenses();
        int number = 0;
        for (Orientation.Shot shot : orientation.shots()) {
            Pose pose = shot.camera().pose();
            text.append(++number)
                    .append(spaced(pose.quaternion()))
                    .append(spaced(pose.translation()))
                    .append(" " + lenses.get(shot.camera().lens()) + " " + shot.file() + "\n\n");
        }
        return text.toString();
    }

    private static String spaced(double... numbers) {
        return Arrays.stream(numbers).mapToObj(number -> " " + number).collect(Collectors.joining());
    }

    private static boolean isNumber(String word) {
        return !Double.isNaN(Decimals.parse(word));
    }

    private static Lens lens(Line line) {
        String[] words = line.words(-1);
        double[] size = line.numbers(words, 2, 4);
        String model = words[1].toUpperCase(Locale.ROOT);
        String names = MODELS.get(model);
        if (names == null) {
            throw line.fault(
                    Message.of("formats.cameraModelWhich", words[1]),
                    Message.of("formats.runColmapImage", String.join(", ", MODELS.keySet())));
        }
        List<String> order = List.of(names.split(" ", -1));
        double[] values = line.numbers(words, 4, 4 + order.size());
        double[] v = Stream.of("fx", "fy", "cx", "cy", "k1", "k2", "k3", "k4", "k5", "k6", "p1", "p2")
                .map(term -> term.startsWith("f") && order.contains("f") ? "f" : term)
                .mapToDouble(term -> order.contains(term) ? values[order.indexOf(term)] : 0)
                .toArray();
        if (size[0] < 1 || size[1] < 1 || v[0] <= 0 || v[1] <= 0) {
            throw line.fault(Message.of("formats.sizeFocalLength"), REMEDY);
        }
        return new Lens(
                (int) size[0],
                (int) size[1],
                v[0],
                v[1],
                v[2],
                v[3],
                new Distortion(v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11], model.endsWith("FISHEYE")));
    }

    private static Orientation.Shot shot(Line line, Map<String, Lens> lenses) {
        String[] words = line.words(10);
        double[] rotation = line.numbers(words, 1, 5);
        double[] translation = line.numbers(words, 5, 8);
        if (words.length < 10) {
            throw line.fault(Message.of("formats.namesNoCamera"), REMEDY);
        } else if (Math.abs(Arrays.stream(rotation).map(part -> part * part).sum() - 1) > 0.1) {
            throw line.fault(Message.of("formats.quaternionNotLength"), REMEDY);
        }
        Lens lens = lenses.get(words[8]);
        if (lens == null) {
            throw line.fault(Message.of("formats.namesCameraWhich", words[8], CAMERAS), REMEDY);
        }
        return new Orientation.Shot(words[9], new Camera(lens, Pose.ofQuaternion(rotation, translation)));
    }

    /** Streams the lines that are no comments, since images.txt can have gigabytes. */
    private static void lines(Path file, Consumer<Line> sink) {
        TextLines.read(file, (text, number) -> {
            if (!text.startsWith("#")) {
                sink.accept(new Line(file, number, text));
            }
            return true;
        });
    }
}
