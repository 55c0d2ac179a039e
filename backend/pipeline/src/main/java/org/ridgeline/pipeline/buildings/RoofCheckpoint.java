package org.ridgeline.pipeline.buildings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ridgeline.formats.packed.BuildingCodec;
import org.ridgeline.formats.packed.Packer;
import org.ridgeline.formats.packed.Unpacker;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.pipeline.engine.Checkpoints;

/** The buildings of one block as a checkpoint. Attributes are always taken from the footprints. For one thread. */
final class RoofCheckpoint {
    static final String STAGE = "roofs";

    private final Checkpoints checkpoints;
    private final Block block;
    private final int count;
    private final Map<String, Building> earlier = new HashMap<>();
    private final List<Building> made = new ArrayList<>();

    RoofCheckpoint(Checkpoints checkpoints, Block block, List<Footprint> members) {
        this.checkpoints = checkpoints;
        this.block = block;
        count = members.size();
        checkpoints
                .read(STAGE, block)
                .map(Unpacker::new)
                .ifPresent(in -> in.list(() -> BuildingCodec.decode(in.bytes()))
                        .forEach(building -> earlier.put(building.id(), building)));
    }

    Optional<Building> earlier(Footprint footprint) {
        return Optional.ofNullable(earlier.get(footprint.id()))
                .map(old -> new Building(footprint.id(), footprint.attributes(), old.parts(), old.assessment()));
    }

    /** The block is kept once its last building has come. */
    void add(Building building) {
        made.add(new Building(building.id(), Map.of(), building.parts(), building.assessment()));
        if (made.size() == count && earlier.isEmpty()) {
            checkpoints.write(STAGE, block, packed(made));
        }
    }

    static byte[] packed(List<Building> buildings) {
        Packer out = new Packer();
        out.list(buildings, each -> out.bytes(BuildingCodec.encode(each)));
        return out.toBytes();
    }
}
