package org.ridgeline.formats.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.formats.registry.FileKind;

/** Footprints as cadastres, editors and Overpass write them. GDAL wrote the binary files. */
class SpellingsTest {
    @TempDir
    Path folder;

    private static Path path(String name) throws URISyntaxException {
        return Path.of(SpellingsTest.class.getResource(name).toURI());
    }

    private static double[] areas(Path file) {
        return FootprintLayer.whole(file, FileKind.of(file).footprintReader()).footprints().stream()
                .mapToDouble(footprint -> footprint.outline().getArea())
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"curves.gpkg", "curves.fgb"})
    void aSquareAnApseAndARoundTowerWithAShaft(String name) throws URISyntaxException {
        assertThat(areas(path(name)))
                .containsExactly(new double[] {100, 100 + 12.5 * Math.PI, 25 * Math.PI - 4}, within(0.5));
    }

    @Test
    void theIndexFindsAShapeThatShrankAndOneThatMoved() throws IOException, URISyntaxException {
        assertThat(areas(path("edited.shp"))).containsExactly(50, 150, 100);
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", true))) {
            for (String name : List.of("edited.shp", "edited.shx", "edited.dbf")) {
                Files.copy(path(name), zip.getPath(name));
            }
            assertThat(areas(zip.getPath("/edited.shp"))).containsExactly(50, 150, 100);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
        <osm><way id='2'><nd lat='0' lon='0'/><nd lat='0' lon='1'/><nd lat='2' lon='0'/><nd lat='0' lon='0'/><tag k='building' v='shed'/></way>
        <way id='3'><nd lat='0' lon='0'/><nd lat='99' lon='1'/><nd lat='2' lon='0'/><nd lat='0' lon='0'/><tag k='building' v='ruin'/></way>
        <relation id='1'><member type='node' ref='9' lat='1' lon='1'/>
        <member type='way' ref='7'><nd lat='0' lon='0'/><nd lat='0' lon='4'/><nd lat='4' lon='4'/></member>
        <member type='way' ref='8'><nd lat='0' lon='0'/><nd lat='4' lon='0'/><nd lat='4' lon='4'/></member>
        <tag k='type' v='multipolygon'/><tag k='building' v='yes'/></relation></osm>""", """
        {"version": 0.6, "elements": [
        {"type": "way", "id": 2, "nodes": [1, 2, 3, 1], "tags": {"building": "shed"}},
        {"type": "way", "id": 3, "geometry": [{"lat": 0, "lon": 0}, null, {"lat": 2, "lon": 0}], "tags": {"building": "ruin"}},
        {"type": "relation", "id": 1, "tags": {"type": "multipolygon", "building": "yes"}, "members": [
          {"type": "way", "ref": 7, "geometry": [{"lat": 0, "lon": 0}, {"lat": 0, "lon": 4}, {"lat": 4, "lon": 4}]},
          {"type": "way", "ref": 8, "geometry": [{"lat": 0, "lon": 0}, {"lat": 4, "lon": 0}, {"lat": 4, "lon": 4}]}]},
        {"type": "node", "id": 1, "lat": 0, "lon": 0}, {"type": "node", "id": 2, "lat": 0, "lon": 1},
        {"type": "node", "id": 3, "lat": 2, "lon": 0}]}"""})
    void overpassGeometryIsReadAndABadWayCostsOnlyItself(String answer) throws IOException {
        assertThat(areas(Files.writeString(folder.resolve("export"), answer))).containsExactly(1, 0, 16);
    }
}
