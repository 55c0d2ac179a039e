package org.ridgeline.pipeline.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ridgeline.formats.city.Companions;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.files.WholeFile;

/** Gathers the files that go with an exported model, under names that follow the model's. */
final class CompanionFiles implements Companions {
    private final String stem;
    private final Images images;
    private final Map<String, String> references = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    /** By their paths from the model's folder. */
    final Map<String, WholeFile.Content> files = new LinkedHashMap<>();

    CompanionFiles(String modelName, Images images) {
        // OBJ's readers split at blanks, and CityGML's take the path for a URI.
        stem = modelName.replaceFirst("(?i)(\\.city)?\\.[^.]*$", "").replaceAll("[^\\w.-]", "_");
        this.images = images;
    }

    /** A picture that was never delivered keeps its name, so that it can be put there later. */
    @Override
    public String reference(String image) {
        return references.computeIfAbsent(
                image,
                key -> find(image)
                        .map(file -> {
                            String base = image.substring(image.lastIndexOf('/') + 1);
                            String name = stem + "-textures/"
                                    + (taken.add(base.toLowerCase(Locale.ROOT)) ? base : image.replace('/', '-'));
                            files.put(name, out -> Files.copy(file, out));
                            return name;
                        })
                        .orElse(image));
    }

    @Override
    public Optional<Path> find(String image) {
        return images.find(image);
    }

    @Override
    public String name(String extension) {
        return stem + extension;
    }

    @Override
    public void add(String extension, byte[] content) {
        files.put(name(extension), out -> out.write(content));
    }
}
