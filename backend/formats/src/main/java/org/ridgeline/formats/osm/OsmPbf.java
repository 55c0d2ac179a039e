package org.ridgeline.formats.osm;

import com.github.luben.zstd.ZstdException;
import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Osmformat;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.zip.ZipException;
import net.jpountz.lz4.LZ4Exception;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.Sources;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** The elements of OpenStreetMap PBF. It remembers which ids each block holds, so a later pass unpacks only the blocks that it needs. */
final class OsmPbf implements OsmElement.Source {
    private static final OsmElement.Sieve ALL = new OsmElement.Sieve() {};
    private static final double NANODEGREES = 1e9;

    private final Path file;

    /** For each block, the ids of each type. */
    private final List<Map<String, LongSummaryStatistics>> contents = new ArrayList<>();

    OsmPbf(Path file) {
        this.file = file;
    }

    @Override
    public void each(String type, Consumer<OsmElement> sink) {
        each(type, ALL, sink);
    }

    @Override
    public void each(String type, OsmElement.Sieve sieve, Consumer<OsmElement> sink) {
        try (PbfBlocks blocks = new PbfBlocks(file)) {
            int number = 0;
            for (List<OsmElement> found; (found = next(blocks, number, type, sieve)) != null; number++) {
                found.forEach(sink);
            }
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        }
    }

    /** What is wanted of the next block, or null at the end. */
    private @Nullable List<OsmElement> next(PbfBlocks blocks, int number, String type, OsmElement.Sieve sieve)
            throws IOException {
        try {
            if (!blocks.next()) {
                return null;
            } else if (number < contents.size()) {
                LongSummaryStatistics ids = contents.get(number).get(type);
                if (ids == null || !sieve.wantsIds(ids.getMin(), ids.getMax())) {
                    return List.of();
                }
            }
            Decoder decoder = new Decoder(blocks.decode(), type, sieve);
            if (number == contents.size()) {
                contents.add(decoder.ids);
            }
            return decoder.found;
        } catch (EOFException
                | InvalidProtocolBufferException
                | ZipException
                | LZ4Exception
                | ZstdException
                | IndexOutOfBoundsException e) {
            throw new InputException(
                    Sources.name(file), Message.of("formats.cutOffDamaged"), Message.of("formats.exportCopyAgain"));
        }
    }

    /** One block's elements of a type. Ids and places are given as differences from the one before. */
    private static final class Decoder {
        final Map<String, LongSummaryStatistics> ids = new HashMap<>();
        final List<OsmElement> found = new ArrayList<>();
        private final Osmformat.PrimitiveBlock block;
        private final @Nullable String[] texts;
        private final String type;
        private final OsmElement.Sieve sieve;

        Decoder(Osmformat.PrimitiveBlock block, String type, OsmElement.Sieve sieve) {
            this.block = block;
            this.type = type;
            this.sieve = sieve;
            texts = new String[block.getStringtable().getSCount()];
            for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
                dense(group.getDense());
                group.getNodesList().forEach(this::node);
                group.getWaysList().forEach(this::way);
                group.getRelationsList().forEach(this::relation);
            }
        }

        private boolean wants(String kind, long id) {
            ids.computeIfAbsent(kind, key -> new LongSummaryStatistics()).accept(id);
            return kind.equals(type) && sieve.wantsIds(id, id);
        }

        private void dense(Osmformat.DenseNodes dense) {
            long id = 0;
            long lon = 0;
            long lat = 0;
            int tag = 0;
            for (int i = 0; i < dense.getIdCount(); i++) {
                id += dense.getId(i);
                lon += dense.getLon(i);
                lat += dense.getLat(i);
                OsmElement node = node(id, lon, lat);
                for (; tag < dense.getKeysValsCount() && dense.getKeysVals(tag) != 0; tag += 2) {
                    if (node != null) {
                        node.tag(text(dense.getKeysVals(tag)), text(dense.getKeysVals(tag + 1)));
                    }
                }
                tag++;
            }
        }

        private void node(Osmformat.Node plain) {
            OsmElement node = node(plain.getId(), plain.getLon(), plain.getLat());
            if (node != null) {
                tag(node, plain.getKeysList(), plain.getValsList());
            }
        }

        private @Nullable OsmElement node(long id, long lon, long lat) {
            if (!wants("node", id) || !sieve.wantsPlace(longitude(lon), latitude(lat))) {
                return null;
            }
            OsmElement node = add(id);
            node.place(longitude(lon), latitude(lat));
            return node;
        }

        private void way(Osmformat.Way given) {
            if (!wants("way", given.getId())) {
                return;
            }
            long[] nodes = sums(given.getRefsCount(), given::getRefs);
            if (given.getLonCount() > 0 || sieve.wantsNodes(nodes)) {
                OsmElement way = add(given.getId());
                Arrays.stream(nodes).forEach(way.nodes()::add);
                long[] lons = sums(given.getLonCount(), given::getLon);
                long[] lats = sums(given.getLatCount(), given::getLat);
                for (int i = 0; i < lons.length; i++) {
                    way.place(longitude(lons[i]), latitude(lats[i]));
                }
                tag(way, given.getKeysList(), given.getValsList());
            }
        }

        private void relation(Osmformat.Relation given) {
            if (wants("relation", given.getId())) {
                OsmElement relation = add(given.getId());
                long[] members = sums(given.getMemidsCount(), given::getMemids);
                for (int i = 0; i < members.length; i++) {
                    if (given.getTypes(i) == Osmformat.Relation.MemberType.WAY) {
                        relation.members().add(new OsmElement(members[i]));
                    }
                }
                tag(relation, given.getKeysList(), given.getValsList());
            }
        }

        private OsmElement add(long id) {
            OsmElement element = new OsmElement(id);
            found.add(element);
            return element;
        }

        private void tag(OsmElement element, List<Integer> keys, List<Integer> values) {
            for (int i = 0; i < keys.size(); i++) {
                element.tag(text(keys.get(i)), text(values.get(i)));
            }
        }

        private String text(int number) {
            String text = texts[number];
            if (text == null) {
                text = block.getStringtable().getS(number).toStringUtf8();
                texts[number] = text;
            }
            return text;
        }

        private double longitude(long steps) {
            return (block.getLonOffset() + steps * block.getGranularity()) / NANODEGREES;
        }

        private double latitude(long steps) {
            return (block.getLatOffset() + steps * block.getGranularity()) / NANODEGREES;
        }

        private static long[] sums(int count, IntToLongFunction differences) {
            long[] sums = new long[count];
            for (int i = 0; i < count; i++) {
                sums[i] = differences.applyAsLong(i) + (i == 0 ? 0 : sums[i - 1]);
            }
            return sums;
        }
    }
}
