package org.ridgeline.analysis.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.analysis.Town.box;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.ridgeline.analysis.Town;
import org.ridgeline.analysis.scene.Shelf;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Block;

class SolarCadastreTest {
    private static final class Kept implements Shelf {
        final Map<Block, byte[]> contents = new TreeMap<>();
        int written;

        @Override
        public List<Block> blocks() {
            return List.copyOf(contents.keySet());
        }

        @Override
        public Optional<byte[]> read(Block block) {
            return Optional.ofNullable(contents.get(block));
        }

        @Override
        public void write(Block block, byte[] content) {
            written++;
            contents.put(block, content);
        }

        SolarBuilding building(String id) {
            return contents.values().stream()
                    .flatMap(content -> SolarBuilding.read(content).stream())
                    .filter(building -> building.id().equals(id))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private final Kept kept = new Kept();

    /** The tower lies in the block south of the house that it shades. */
    private static Town town() {
        double edge = Block.SIZE - Town.at(0, 0)[1] % Block.SIZE;
        return new Town()
                .building("open", box(600, 0, 610, 10), 6)
                .building("shed", box(-600, 0, -598, 2), 2)
                .building("shaded", box(-5, edge + 1, 5, edge + 11), 6)
                .building("tower", box(-20, edge - 20, 20, edge - 1), 45);
    }

    private Town.Answer ask(Object... parameters) {
        return town().ask(new Work(2, Progress.NONE, kept), "solar-cadastre", parameters);
    }

    @Test
    void ratesEachRoofAcrossTheBlocksEdges() {
        Town.Answer answer = ask("irradiation", 1050, "cell", 3);
        SolarBuilding.Roof open = kept.building("open").roofs().get(0);

        assertThat(open.suitability()).isEqualTo(Suitability.GOOD);
        assertThat(open.usableArea()).isEqualTo(75);
        assertThat(open.kwp()).isEqualTo(15);
        assertThat(open.sunlight()).isCloseTo(1050, within(15.0));
        assertThat(open.kwh() / open.kwp()).isBetween(800.0, 900.0);
        assertThat(kept.building("shed").suitability()).isEqualTo(Suitability.UNSUITABLE);
        assertThat(kept.building("shaded").suitability()).isEqualTo(Suitability.UNSUITABLE);
        assertThat(answer.result().summary().toString())
                .startsWith("2 of 4 buildings")
                .contains("129 kWp");
    }

    @Test
    void withoutWeatherThereIsSuitabilityButNoEnergy() {
        Town.Answer answer = ask("cell", 3);

        assertThat(kept.building("open").suitability()).isEqualTo(Suitability.GOOD);
        assertThat(kept.building("open").total(SolarBuilding.Roof::kwh)).isNaN();
        assertThat(answer.result().summary().toString()).doesNotContain("MWh");
    }

    @Test
    void aSecondRunMakesOnlyWhatIsMissing() {
        Town.Answer whole = ask("irradiation", 1050, "cell", 3);
        kept.contents.remove(kept.blocks().get(1));
        kept.written = 0;

        assertThat(ask("irradiation", 1050, "cell", 3).rows("largest", "%s %s %s %s %s"))
                .isEqualTo(whole.rows("largest", "%s %s %s %s %s"));
        assertThat(kept.written).isEqualTo(1);
    }

    @Test
    void refusesMoreLightThanTheSunGivesAndAVariant() {
        assertThatThrownBy(() -> ask("irradiation", 2500)).hasMessageContaining("even without clouds");
        assertThatThrownBy(() -> town().proposal("new", box(0, 0, 9, 9), 9).ask("solar-cadastre"))
                .hasMessageContaining("as it stands");
    }
}
