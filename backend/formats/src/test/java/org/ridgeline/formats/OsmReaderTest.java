package org.ridgeline.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.formats.osm.OsmReader;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Footprint;

class OsmReaderTest {
    /** A block with a courtyard, whose outer ring is in two ways; a shed; and what is no building or not whole. */
    static final String BLOCK = """
            <osm>
            <relation id='1'><member type='way' ref='1' role='outer'/><member type='way' ref='2' role='outer'/>
            <member type='way' ref='3' role='inner'/><tag k='type' v='multipolygon'/><tag k='building' v='school'/></relation>
            <way id='1'><nd ref='1'/><nd ref='2'/><nd ref='3'/></way><way id='2'><nd ref='1'/><nd ref='4'/><nd ref='3'/></way>
            <way id='3'><nd ref='5'/><nd ref='6'/><nd ref='7'/><nd ref='5'/></way>
            <way id='4'><nd ref='5'/><nd ref='6'/><nd ref='7'/><nd ref='5'/><tag k='building' v='shed'/><tag k='name' v='Süd'/></way>
            <way id='5'><nd ref='5'/><nd ref='6'/><nd ref='99'/><nd ref='5'/><tag k='building' v='yes'/></way>
            <way id='6'><nd ref='5'/><nd ref='6'/><nd ref='7'/><nd ref='5'/><tag k='building' v='no'/></way>
            <way id='7' action='delete'><tag k='building' v='yes'/></way>
            <node id='1' lon='0' lat='0'/><node id='2' lon='4' lat='0'/><node id='3' lon='4' lat='4'/><node id='4' lon='0' lat='4'/>
            <node id='5' lon='1' lat='1'/><node id='6' lon='2,0' lat='1'/><node id='7' lon='1' lat='3'/>
            </osm>""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void waysAndMultipolygonsBecomeFootprintsInAnyOrder(String encoding) throws IOException {
        Path file = Files.writeString(folder.resolve("map"), "\ufeff\r\n" + BLOCK, Charset.forName(encoding));
        assertThat(FileKind.of(file)).isEqualTo(FileKind.OSM);
        List<Footprint> found = OsmReader.read(file).footprints();
        assertThat(found).extracting(Footprint::id).containsExactly("way-4", "way-5", "relation-1");
        assertThat(found).extracting(footprint -> footprint.outline().getArea()).containsExactly(1.0, 0.0, 15.0);
        assertThat(found.get(0).attributes()).containsEntry("name", "Süd");
        assertThat(found.get(1).problem()).asString().contains("lacks some");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!DOCTYPE osm [<!ENTITY e SYSTEM '%s/tag.xml'>]>",
                "<!DOCTYPE osm SYSTEM '%s/own.dtd'>",
                "<!DOCTYPE osm [<!ENTITY %% p SYSTEM '%s/own.dtd'> %%p;]>"
            })
    void noEntityBringsInAnotherFile(String doctype) throws IOException {
        Files.writeString(folder.resolve("tag.xml"), "<tag k='name' v='private'/>");
        Files.writeString(folder.resolve("own.dtd"), "<!ENTITY e \"<tag k='name' v='private'/>\">");
        Path file = Files.writeString(
                folder.resolve("a.osm"),
                String.format(doctype, folder.toUri()) + BLOCK.replace("<tag k='name' v='Süd'/>", "&e;"));
        String outcome;
        try {
            outcome = OsmReader.read(file).footprints().get(0).attributes().toString();
        } catch (InputException refused) {
            outcome = refused.getMessage();
        }
        assertThat(outcome).doesNotContain("private").containsAnyOf("not declared", "shed");
    }
}
