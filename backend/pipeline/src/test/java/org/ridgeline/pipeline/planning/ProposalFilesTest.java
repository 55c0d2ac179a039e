package org.ridgeline.pipeline.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.analysis.proposal.Built;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.globe.Ellipsoid;
import org.ridgeline.pipeline.export.ExportFormat;
import org.ridgeline.pipeline.export.ModelWriter;

class ProposalFilesTest {
    private static final String FACES =
            "f 1 4 3 2\nf 5 6 7 8\nf 1/1 2/1 6/1 5/1\nf 2 3 7 6\nf 3 4 8 7\nf -5 -8 -4 -1\n";
    private final CityScenes city =
            new Street().with(Street.block("house", 50, 50, 60, 60, 9)).city();

    @TempDir
    Path folder;

    /** A box of 20 by 10 by 9, with each corner mapped. */
    private static List<double[]> corners(UnaryOperator<double[]> move) {
        return IntStream.range(0, 8)
                .mapToObj(i ->
                        move.apply(new double[] {i % 4 == 1 || i % 4 == 2 ? 20 : 0, i % 4 < 2 ? 0 : 10, i < 4 ? 0 : 9}))
                .toList();
    }

    private Path obj(UnaryOperator<double[]> move) throws IOException {
        return Files.writeString(
                folder.resolve("model"),
                corners(move).stream()
                                .map(p -> "v " + p[0] + " " + p[1] + " " + p[2] + "\r\n")
                                .collect(Collectors.joining())
                        + FACES);
    }

    private Built built(Path file, Proposal proposal) {
        return Built.of(proposal, city.ground(), id -> ProposalFiles.read(file, city));
    }

    @Test
    void aLocalModelTakesUnitAxisRotationAndPlace() throws IOException {
        Path file = obj(p -> new double[] {100 * p[0], 100 * p[2], -100 * p[1]});
        assertThatThrownBy(() -> built(file, Proposal.ofFile("A", "model")))
                .hasMessageContaining("does not say where it stands");
        Built built = built(
                file,
                new Proposal(
                        "A", null, null, null, null, null, null, null, "model", Street.at(0, 0), "cm", "y", 90.0, 2.0));
        Bounds box = built.building().bounds();
        assertThat(new double[] {box.maxX() - Street.X, box.maxY() - Street.Y, box.minZ(), box.maxZ()})
                .containsExactly(new double[] {5, 10, 2, 11}, within(1e-6));
        assertThat(built.volume()).isCloseTo(1800, within(1.0));
        assertThat(built.floorArea()).isCloseTo(600, within(1.0));
    }

    @Test
    void aModelInTheCitysCoordinatesPlacesItself() throws IOException {
        assertThat(built(obj(p -> Street.at(p[0], p[1], p[2])), Proposal.ofFile("A", "model"))
                        .building()
                        .bounds()
                        .maxX())
                .isCloseTo(Street.X + 20, within(1e-6));
    }

    @Test
    void aGeocentricGltfPlacesItselfOnTheGround() throws IOException {
        double[] origin = Ellipsoid.position(15, 52.52, 44);
        ByteBuffer buffer = ByteBuffer.allocate(8 * 12 + 12).order(ByteOrder.LITTLE_ENDIAN);
        corners(p -> Ellipsoid.direction(15, 52.52, p[0], p[1], p[2]))
                .forEach(p ->
                        buffer.putFloat((float) p[0]).putFloat((float) p[2]).putFloat((float) -p[1]));
        buffer.put(new byte[] {4, 5, 6, 4, 6, 7, 0, 1, 5, 0, 5, 4});
        String json = """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"translation": [%s, %s, %s], "children": [1]}, {"mesh": 0}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "indices": 1}]}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "count": 8}, {"bufferView": 0, "byteOffset": 96, "componentType": 5121, "count": 12}],
                 "bufferViews": [{"buffer": 0}], "buffers": [{"uri": "data:;base64,%s"}]}""".formatted(
                        origin[0], origin[2], -origin[1], Base64.getEncoder().encodeToString(buffer.array()));
        Path file = Files.writeString(folder.resolve("model"), json);
        Bounds box = built(file, Proposal.ofFile("A", "model")).building().bounds();
        assertThat(new double[] {box.minX() - Street.X, box.maxY() - Street.Y, box.minZ(), box.maxZ()})
                .containsExactly(new double[] {0, 10, 0, 9}, within(0.02));

        Files.writeString(file, json.replace("data:;base64,", "model.bin?"));
        assertThatThrownBy(() -> ProposalFiles.read(file, city)).hasMessageContaining("one .glb file");
        Files.writeString(file, json.replace("{\"mesh\": 0}", "{\"children\": [0]}"));
        assertThatThrownBy(() -> ProposalFiles.read(file, city)).hasMessageContaining("damaged");
    }

    private Path written(String name, Building... buildings) {
        Path file = folder.resolve(name);
        WholeFile.write(file, out -> {
            try (ModelWriter writer = ExportFormat.of(file).open(out, Street.SYSTEM, buildings[0].bounds())) {
                Stream.of(buildings).forEach(writer::write);
                writer.finish();
            }
        });
        return file;
    }

    @ParameterizedTest
    @ValueSource(strings = {"hall.city.json", "hall.city.jsonl", "hall.gml", "hall.glb", "hall.obj"})
    void whatRidgelineExportsComesBackAsAProposal(String name) {
        Path file = written(name, Street.block("hall", 0, 0, 20, 10, 9));
        Built built = built(file, Proposal.ofFile("A", "model"));

        assertThat(built.building().bounds().maxX()).isCloseTo(Street.X + 20, within(0.02));
        assertThat(built.volume()).isCloseTo(1800, within(10.0));
    }

    @Test
    void aVariantReplacesOnlyABuildingOfItsIdThatItStandsOn() {
        Path model = written("city.city.json", Street.block("1", 0, 0, 10, 10, 9), Street.block("2", 50, 0, 60, 10, 9));
        Path variant =
                written("new.city.json", Street.block("1", 2, 2, 12, 12, 20), Street.block("2", 90, 0, 99, 9, 9));
        CityFiles files = CityFiles.read(List.of(model), null, null, List.of(variant), List.of());

        assertThat(files.variant().demolished()).containsExactly("1");
        assertThat(files.variant().added()).extracting(Building::id).containsExactly("1", "2 (proposed)");
        assertThat(files.notes()).map(Object::toString).anyMatch(note -> note.contains("--demolish"));
    }
}
