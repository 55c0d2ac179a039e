package org.ridgeline.pipeline.ingest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.osm.OsmReader;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.pipeline.engine.Checkpoints;

/**
 * A file of footprints. One that is too large to hold is known by an even sample, which tells its system and its attributes,
 * until it is read again for those that are needed.
 *
 * @param layer with all footprints if it is {@code whole}, and else with the sample
 * @param weight about the bytes that all would take in memory
 */
public record FootprintFile(FootprintLayer.Reader reader, FootprintLayer layer, int count, long weight, boolean whole) {
    /** Footprints that weigh more than this together are not held whole. It is fixed, so that no result depends on the heap. */
    static final long HELD = 64 << 20;

    private static final int SAMPLE = 1000;
    private static final long LARGEST_TOWN = 8 << 20;
    private static final int LARGE_FILES_KNOWN = 4;

    /** By path, size and time. A server looks at a delivery several times, and a gigabyte takes a while to read. */
    private static final Map<String, FootprintFile> LARGE = new ConcurrentHashMap<>();

    /** The {@code variant} tells readers of one file apart. */
    static FootprintFile read(Path file, FootprintLayer.Reader reader, String variant) {
        String stamp = stamp(file) + variant;
        FootprintFile known = LARGE.get(stamp);
        if (known != null) {
            FootprintLayer same = known.layer;
            return new FootprintFile(
                    reader,
                    new FootprintLayer(file, same.footprints(), same.systemName(), same.notes()),
                    known.count,
                    known.weight,
                    false);
        }
        FootprintFile read = isRegion(file) ? region(file, reader) : sampled(file, reader);
        if (!read.whole) {
            if (LARGE.size() >= LARGE_FILES_KNOWN) {
                LARGE.clear();
            }
            LARGE.put(stamp, read);
        }
        return read;
    }

    private static FootprintFile sampled(Path file, FootprintLayer.Reader reader) {
        Sampler sampler = new Sampler();
        FootprintLayer layer = reader.read(file, sampler);
        return new FootprintFile(reader, layer.with(sampler.kept), sampler.count, sampler.weight, sampler.stride == 1);
    }

    /** An extract of a region has too many nodes to make all its buildings. */
    private static boolean isRegion(Path file) {
        return InputFile.size(file) > LARGEST_TOWN && FileKind.of(file) == FileKind.OSM_PBF;
    }

    private static FootprintFile region(Path file, FootprintLayer.Reader reader) {
        OsmReader.Sample sample = OsmReader.sample(file, SAMPLE);
        return new FootprintFile(reader, sample.layer(), sample.count(), HELD, false);
    }

    /** The same, with a reader that may pass over what lies outside a box of longitudes and latitudes. */
    FootprintFile near(Envelope degrees) {
        return FileKind.of(layer.path()).isOsm()
                ? new FootprintFile((file, sink) -> OsmReader.stream(file, degrees, sink), layer, count, weight, whole)
                : this;
    }

    private static String stamp(Path file) {
        StringBuilder stamp = new StringBuilder(Checkpoints.stamp(file));
        try {
            for (String ending : List.of("dbf", "prj", "cpg")) {
                Sources.companion(file, ending).map(Checkpoints::stamp).ifPresent(stamp::append);
            }
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        }
        return stamp.toString();
    }

    /** About the bytes that a footprint takes in memory. */
    static long weigh(Footprint footprint) {
        long bytes = 400 + 40L * footprint.outline().getNumPoints();
        for (Object value : footprint.attributes().values()) {
            bytes += 80 + (value instanceof Number ? 0 : String.valueOf(value).length());
        }
        return bytes;
    }

    FootprintFile sampled() {
        return whole
                ? new FootprintFile(
                        reader, layer.with(every(1 + count / SAMPLE, layer.footprints())), count, weight, false)
                : this;
    }

    /** All its footprints, however many they are. */
    FootprintLayer all() {
        return whole ? layer : FootprintLayer.whole(layer.path(), reader);
    }

    private static List<Footprint> every(int stride, List<Footprint> footprints) {
        return IntStream.iterate(0, at -> at < footprints.size(), at -> at + stride)
                .mapToObj(footprints::get)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Keeps all while they are light enough, and from then on an even share. */
    private static final class Sampler implements Consumer<Footprint> {
        List<Footprint> kept = new ArrayList<>();
        int stride = 1;
        int count;
        long weight;

        @Override
        public void accept(Footprint footprint) {
            weight += weigh(footprint);
            if (count++ % stride == 0) {
                kept.add(footprint);
            }
            while (weight > HELD && kept.size() > 1 && (kept.size() > SAMPLE || weight / stride > HELD)) {
                kept = every(2, kept);
                stride *= 2;
            }
        }
    }
}
