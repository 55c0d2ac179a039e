package org.ridgeline.formats.photos;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.Head;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.json.JsonText;
import org.ridgeline.formats.json.JsonValues;
import org.ridgeline.model.InputException;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Distortion;
import org.ridgeline.model.camera.Lens;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.geometry.Vectors;
import org.ridgeline.model.text.Message;

/** Ridgeline's own list of oriented photos, which docs/textures.md describes. */
public final class PhotosJson {
    private static final Message REMEDY = Message.of("formats.seeDocsTextures");
    private static final List<String> TERMS = List.of("k1", "k2", "k3", "k4", "k5", "k6", "p1", "p2");
    private static final List<String> ATTITUDES = List.of("omegaPhiKappa", "headingPitchRoll", "rotation");

    private final String name;

    private PhotosJson(String name) {
        this.name = name;
    }

    /** Whether a JSON file is meant to be one, by its name or its first fields. */
    public static boolean isOne(Path file) {
        if (String.valueOf(file.getFileName()).equalsIgnoreCase("photos.json")) {
            return true;
        }
        String head = Head.of(file).text().toLowerCase(Locale.ROOT);
        return (head.contains("\"cameras\"") && head.contains("\"focallength\""))
                || (head.contains("\"photos\"")
                        && ATTITUDES.stream().anyMatch(field -> head.contains(field.toLowerCase(Locale.ROOT))));
    }

    public static Orientation read(Path file) {
        return new PhotosJson(Sources.name(file)).orientation(JsonText.read(file));
    }

    public static void write(Orientation orientation, OutputStream stream) throws IOException {
        Map<Lens, Integer> lenses = orientation.lenses();
        Map<String, Object> cameras = new LinkedHashMap<>();
        lenses.forEach((lens, number) -> {
            Distortion bent = lens.distortion();
            double[] values = {bent.k1(), bent.k2(), bent.k3(), bent.k4(), bent.k5(), bent.k6(), bent.p1(), bent.p2()};
            Map<String, Object> terms = new TreeMap<>();
            IntStream.range(0, values.length)
                    .filter(i -> values[i] != 0)
                    .forEach(i -> terms.put(TERMS.get(i), values[i]));
            cameras.put(
                    "camera-" + number,
                    new TreeMap<>(Map.of(
                            "width",
                            lens.width(),
                            "height",
                            lens.height(),
                            "focalLength",
                            List.of(lens.focalX(), lens.focalY()),
                            "principalPoint",
                            List.of(lens.centreX(), lens.centreY()),
                            "distortion",
                            terms,
                            "fisheye",
                            bent.fisheye())));
        });
        List<Object> photos = new ArrayList<>();
        for (Orientation.Shot shot : orientation.shots()) {
            Pose pose = shot.camera().pose();
            photos.add(new TreeMap<>(Map.of(
                    "file",
                    shot.file(),
                    "camera",
                    "camera-" + lenses.get(shot.camera().lens()),
                    "position",
                    List.of(pose.x(), pose.y(), pose.z()),
                    "headingPitchRoll",
                    Arrays.stream(pose.angles()).boxed().toList())));
        }
        Map<String, @Nullable Object> root = new TreeMap<>(Map.of("cameras", cameras, "photos", photos));
        root.put("crs", orientation.crs());
        try (JsonGenerator out = JsonValues.FACTORY.createGenerator(stream).useDefaultPrettyPrinter()) {
            JsonValues.write(out, root);
        }
    }

    private Orientation orientation(@Nullable Object document) {
        if (!(document instanceof Map<?, ?> root)
                || !(JsonText.at(root, "cameras") instanceof Map<?, ?> cameras)
                || !(JsonText.at(root, "photos") instanceof List<?> photos)) {
            throw fault(Message.of("formats.needsObjectCameras"));
        }
        Map<String, Lens> lenses = new HashMap<>();
        cameras.forEach((id, camera) -> lenses.put(id.toString(), lens(new Fields("the camera '" + id + "'", camera))));
        List<Orientation.Shot> shots = new ArrayList<>();
        for (Object photo : photos) {
            Fields fields = new Fields("photo " + (shots.size() + 1), photo);
            if (!(JsonText.at(fields.values, "file") instanceof String file) || file.isBlank()) {
                throw fault(Message.of("formats.noFile", fields.owner));
            }
            Object id = JsonText.at(fields.values, "camera");
            Lens lens = id == null && lenses.size() == 1
                    ? lenses.values().iterator().next()
                    : lenses.get(String.valueOf(id));
            if (lens == null) {
                throw fault(
                        id == null
                                ? Message.of("formats.namesNoCamera2", file)
                                : Message.of("formats.namesCameraWhichNot", file, id));
            }
            shots.add(new Orientation.Shot(file, new Camera(lens, pose(new Fields(file, photo)))));
        }
        return new Orientation(
                JsonText.at(root, "crs") == null ? null : String.valueOf(JsonText.at(root, "crs")), shots);
    }

    private Lens lens(Fields camera) {
        double width = camera.numbers("width", 1)[0];
        double height = camera.numbers("height", 1)[0];
        double pixel = camera.has("pixelSize") ? camera.numbers("pixelSize", 1)[0] : 1;
        double[] focal =
                camera.numbers("focalLength", JsonText.at(camera.values, "focalLength") instanceof List ? 2 : 1);
        double[] centre = camera.has("principalPoint")
                ? camera.numbers("principalPoint", 2)
                : new double[] {width / 2, height / 2};
        if (width < 1
                || height < 1
                || !(pixel > 1e-9)
                || !(focal[0] > 0 && focal[focal.length - 1] > 0)
                || focal[0] + focal[focal.length - 1] > 1e9) {
            throw fault(Message.of("formats.needsPositiveWidth", camera.owner));
        } else if (focal[0] / pixel < width / 10) {
            throw new InputException(
                    name, Message.of("formats.focalLengthToo", camera.owner), Message.of("formats.givePixelsAdd"));
        }
        Fields terms = new Fields(
                "the distortion of " + camera.owner,
                camera.has("distortion") ? JsonText.at(camera.values, "distortion") : Map.of());
        for (Object term : terms.values.keySet()) {
            if (!TERMS.contains(term.toString().toLowerCase(Locale.ROOT))) {
                throw fault(Message.of("formats.unknownTerm", terms.owner, term));
            }
        }
        double[] k = TERMS.stream()
                .mapToDouble(term -> terms.has(term) ? terms.numbers(term, 1)[0] : 0)
                .toArray();
        Distortion distortion = new Distortion(
                k[0],
                k[1],
                k[2],
                k[3],
                k[4],
                k[5],
                k[6],
                k[7],
                Boolean.parseBoolean(String.valueOf(JsonText.at(camera.values, "fisheye"))));
        return new Lens(
                (int) width,
                (int) height,
                focal[0] / pixel,
                focal[focal.length - 1] / pixel,
                centre[0],
                centre[1],
                distortion);
    }

    private Pose pose(Fields photo) {
        double[] at = photo.numbers("position", 3);
        if (ATTITUDES.stream().filter(photo::has).count() != 1) {
            throw fault(Message.of("formats.needsExactlyOne", photo.owner, String.join(", ", ATTITUDES)));
        } else if (photo.has("omegaPhiKappa")) {
            double[] angles = photo.numbers("omegaPhiKappa", 3);
            return Pose.ofOmegaPhiKappa(at[0], at[1], at[2], angles[0], angles[1], angles[2]);
        } else if (photo.has("headingPitchRoll")) {
            double[] angles = photo.numbers("headingPitchRoll", 3);
            return Pose.looking(at[0], at[1], at[2], angles[0], angles[1], angles[2]);
        }
        double[] matrix = photo.numbers("rotation", 9);
        double[] right = Arrays.copyOfRange(matrix, 0, 3);
        double[] down = Arrays.copyOfRange(matrix, 3, 6);
        double[] forward = Arrays.copyOfRange(matrix, 6, 9);
        double off = Math.abs(Rings.length(right) - 1)
                + Math.abs(Rings.length(down) - 1)
                + Math.abs(Vectors.dot(right, down))
                + Rings.length(Vectors.plus(Vectors.cross(right, down), -1, forward));
        if (!(off < 0.01)) {
            throw fault(Message.of("formats.rotationNoRotation", photo.owner));
        }
        return new Pose(at[0], at[1], at[2], right, down, forward);
    }

    private InputException fault(Message cause) {
        return new InputException(name, cause, REMEDY);
    }

    /** A JSON object, and what messages call it. */
    private final class Fields {
        final String owner;
        final Map<?, ?> values;

        Fields(String owner, @Nullable Object json) {
            if (!(json instanceof Map<?, ?> object)) {
                throw fault(Message.of("formats.noObject", owner));
            }
            this.owner = owner;
            values = object;
        }

        boolean has(String field) {
            return JsonText.at(values, field) != null;
        }

        /** Arrays may be nested, as a matrix's rows are. */
        double[] numbers(String field, int count) {
            double[] numbers = flat(JsonText.at(values, field))
                    .mapToDouble(JsonText::number)
                    .toArray();
            if (numbers.length != count || !Arrays.stream(numbers).allMatch(number -> Math.abs(number) < 1e10)) {
                throw fault(Message.of(
                        "formats.needsAs",
                        owner,
                        field,
                        count == 1 ? Message.of("formats.number") : Message.of("formats.numbers", count),
                        flat(JsonText.at(values, field))
                                .map(JsonText::doubt)
                                .filter(doubt -> !doubt.isEmpty())
                                .findFirst()
                                .orElse(Message.NONE)));
            }
            return numbers;
        }
    }

    private static Stream<Object> flat(@Nullable Object value) {
        return value instanceof List<?> items ? items.stream().flatMap(PhotosJson::flat) : Stream.ofNullable(value);
    }
}
