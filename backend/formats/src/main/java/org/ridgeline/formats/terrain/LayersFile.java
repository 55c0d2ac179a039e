package org.ridgeline.formats.terrain;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.terrain.Pieces.Piece;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.terrain.Terrain;

/**
 * A city's layers but its buildings: terrain, trees and ground cover. It is read in {@link Pieces}, as they are needed.
 *
 * <p>The directory is big-endian: the coordinate system's code; the {@link FeatureRuns} and their credits; and, if there is
 * a terrain, its tiles, each with its digest and its piece, and a {@link TerrainFile}.
 */
public final class LayersFile {
    /** It follows the model's whole name. */
    public static final String EXTENSION = ".layers";

    private final CoordinateSystem system;
    private final FeatureRuns features;
    private final @Nullable Terrain terrain;

    private LayersFile(Path file, Pieces pieces) throws IOException {
        try (DataInputStream in = pieces.directory()) {
            system = CoordinateSystem.parse(in.readUTF(), Sources.name(file));
            features = new FeatureRuns(pieces, in);
            Map<String, Piece> tiles = new HashMap<>();
            for (int left = in.readInt(); left > 0; left--) {
                tiles.put(in.readUTF(), Piece.read(in));
            }
            terrain = in.available() == 0
                    ? null
                    : TerrainFile.read(in, file, digest -> pieces.bytes(tiles.getOrDefault(digest, new Piece(0, 0))));
        }
    }

    /** Where a model's would be. */
    public static Path beside(Path model) {
        return model.resolveSibling(model.getFileName() + EXTENSION);
    }

    public static LayersFile open(Path file) {
        Pieces pieces = new Pieces(file);
        try {
            return new LayersFile(file, pieces);
        } catch (IOException e) {
            throw pieces.failure(e);
        }
    }

    public CoordinateSystem system() {
        return system;
    }

    /** One that lies beside a model has a terrain. */
    public Optional<Terrain> terrain() {
        return Optional.ofNullable(terrain);
    }

    public CityLayer<Tree> trees() {
        return features.layer(Tree.class);
    }

    public GroundCover cover() {
        return features;
    }
}
