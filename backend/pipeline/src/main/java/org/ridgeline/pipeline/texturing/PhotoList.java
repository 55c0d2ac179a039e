package org.ridgeline.pipeline.texturing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.image.ImageFile;
import org.ridgeline.formats.photos.Orientation;
import org.ridgeline.model.InputException;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Lens;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.crs.Transform;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.models.ModelImages;
import org.ridgeline.texture.Photo;
import org.ridgeline.texture.View;

/**
 * A photos.json or a COLMAP model, with the photos that it names. Their headers have been read.
 *
 * @param file the photos.json or the images.txt
 * @param system of the poses, if the list states one
 */
public record PhotoList(Path file, @Nullable CoordinateSystem system, List<Taken> photos) {
    /** The lens has the picture's size. */
    public record Taken(Path file, ImageFile image, Camera camera) {}

    /** Photos are looked for in and below the {@code folders}, in their order. */
    static PhotoList open(Path file, Orientation orientation, List<Path> folders) {
        String name = Sources.name(file);
        if (orientation.shots().isEmpty()) {
            throw new InputException(name, Message.of("pipeline.listsNoPhoto"), Message.of("pipeline.addPhotosTheir"));
        }
        ModelImages finder = new ModelImages();
        Map<Path, Taken> photos = new LinkedHashMap<>();
        List<String> missing = new ArrayList<>();
        for (Orientation.Shot shot : orientation.shots()) {
            Optional<Path> found = folders.stream()
                    .flatMap(folder -> finder.fileIn(folder, shot.file()).stream())
                    .findFirst();
            if (found.isEmpty()) {
                missing.add(shot.file());
            } else if (photos.put(found.get(), taken(found.get(), shot.camera())) != null) {
                throw new InputException(
                        name,
                        Message.of("pipeline.twoPhotosSame", found.get().getFileName()),
                        Message.of("pipeline.listEachOnce"));
            }
        }
        if (!missing.isEmpty()) {
            throw new InputException(
                    name,
                    Message.of(
                            "pipeline.photoMissing",
                            missing.get(0),
                            missing.size() > 1
                                    ? Message.of("pipeline.more", missing.size() - 1)
                                    : Message.of("pipeline.is")),
                    Message.of("pipeline.putPhotosBelow"));
        }
        return new PhotoList(
                file,
                orientation.crs() == null ? null : CoordinateSystem.parse(orientation.crs(), name),
                List.copyOf(photos.values()));
    }

    /** The lens follows a copy that was scaled, but not one that was turned or cropped. */
    private static Taken taken(Path file, Camera camera) {
        ImageFile image = ImageFile.open(file);
        Lens lens = camera.lens();
        if (Math.abs((double) lens.height() * image.width() / lens.width() - image.height()) > 1.5) {
            throw new InputException(
                    Sources.name(file),
                    Message.of("pipeline.pixelsButCamera", image.width(), image.height(), lens.width(), lens.height()),
                    Message.of("pipeline.givePhotoOriented"));
        }
        return new Taken(file, image, new Camera(lens.resized(image.width(), image.height()), camera.pose()));
    }

    /** A photo posed in a model's system. */
    View view(Taken photo, CoordinateSystem model) {
        Pose pose = photo.camera.pose();
        if (system != null) {
            Transform transform = system.transformTo(model);
            double[] place = transform.apply(pose.x(), pose.y());
            double[] north = transform.apply(pose.x(), pose.y() + (system.isGeographic() ? 1e-4 : 10));
            pose = new Pose(
                            place[0],
                            place[1],
                            pose.z() * system.heightUnit(),
                            pose.right(),
                            pose.down(),
                            pose.forward())
                    .turned(new double[] {0, 0, Math.atan2(place[0] - north[0], north[1] - place[1])});
        }
        return new Photo(new Camera(photo.camera.lens(), pose), photo.image::read);
    }
}
