package org.ridgeline.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A server with five houses at 1 to 5 Mühlenstraße, and a project for a hall or a tower to their south. */
record Village(Server server, String dataset, JsonNode project) implements AutoCloseable {
    static final String PASSWORD = "a long password";

    private static final int X = 560_000;
    private static final int Y = 5_380_000;

    /** Each face of a box, by its corners: 1 for east, 2 for north and 4 for the top. */
    private static final int[][] FACES = {
        {0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {1, 3, 7, 5}, {3, 2, 6, 7}, {2, 0, 4, 6}
    };

    private static final List<String> KINDS = List.of("Ground", "Roof", "Wall", "Wall", "Wall", "Wall");

    static Village serve(Path folder) throws IOException, InterruptedException {
        Path model = Files.writeString(folder.resolve("village.gml"), """
                <CityModel xmlns="http://www.opengis.net/citygml/2.0" xmlns:gml="http://www.opengis.net/gml"
                  xmlns:bldg="http://www.opengis.net/citygml/building/2.0" xmlns:xAL="urn:oasis:names:tc:ciq:xsdschema:xAL:2.0">
                %s</CityModel>""".formatted(
                        IntStream.rangeClosed(1, 5).mapToObj(Village::house).collect(Collectors.joining())));
        Server server = new Server(folder.resolve("data"), model.toString(), "--crs", "EPSG:25832").behindProxy();
        try {
            String dataset = server.readyDataset().get("id").asText();
            String projects = "datasets/" + dataset + "/projects";
            call(server, "PATCH", "datasets/" + dataset, "{'publicAttributes': ['address']}");
            call(server, "PATCH", "site", "{'imprint': 'https://example.org/imprint'}");
            call(
                    server,
                    "POST",
                    "accounts",
                    "{'name': 'mod', 'password': '" + PASSWORD + "', 'roles': ['moderator', 'planner']}");
            JsonNode project = call(server, "POST", projects, "{'name': 'Village hall'}");
            String path = projects + "/" + project.get("id").asText();
            call(
                    server,
                    "PATCH",
                    path + "/variants/" + project.at("/variants/0/id").asText(),
                    variant("Hall", 30, 9));
            call(server, "POST", path + "/variants", variant("Tower", 10, 30));
            return new Village(server, dataset, call(server, "GET", path, ""));
        } catch (IOException | RuntimeException | AssertionError failure) {
            server.close();
            throw failure;
        }
    }

    /** Publishes a new consultation that is open for comments and votes, and returns its id. */
    String consult(String moderation) throws IOException, InterruptedException {
        String id = call(
                        server,
                        "POST",
                        "consultations",
                        "{'dataset': '" + dataset + "', 'project': " + project.get("id") + "}")
                .get("id")
                .asText();
        String always = "{'from': '2020-01-01', 'until': '2999-01-01'}";
        call(server, "PATCH", "consultations/" + id, """
                {'published': true, 'content': {'title': {'en': 'A village hall', 'de': 'Ein Dorfhaus'},
                 'summary': {'en': 'Room for all.'}, 'events': [{'date': '2027-03-21', 'title': {'en': 'Meeting'}}],
                 'variants': [{'id': %s, 'name': {'en': 'Hall', 'de': 'Halle'}}, {'id': %s, 'name': {'en': 'Tower', 'de': 'Turm'}}],
                 'categories': [{'id': 'sun', 'name': {'en': 'Sun', 'de': 'Sonne'}}], 'moderation': '%s',
                 'comments': %s, 'voting': 'browser', 'vote': %s, 'liveResults': true,
              'procedure': {'period': %s, 'retentionMonths': 12, 'privacy': {'en': 'Kept under lock.'}}}}
                """.formatted(
                project.at("/variants/0/id"), project.at("/variants/1/id"), moderation, always, always, always));
        return id;
    }

    /** A green zone of 70 by 26 m around the site. */
    static FilePayload zoning() {
        String ring = "[[%1$d, %3$d], [%2$d, %3$d], [%2$d, %4$d], [%1$d, %4$d], [%1$d, %3$d]]"
                .formatted(X + 6, X + 76, Y - 32, Y - 6);
        return new FilePayload(
                "plan.geojson", "application/geo+json", """
        {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:25832"}}, "features": [{"type": "Feature",
          "properties": {"name": "Village green", "fill": "#00c000"}, "geometry": {"type": "Polygon", "coordinates": [%s]}}]}""".formatted(ring).getBytes(UTF_8));
    }

    @Override
    public void close() {
        server.close();
    }

    /** The body has single quotes for double ones. */
    private static JsonNode call(Server server, String method, String path, String body)
            throws IOException, InterruptedException {
        HttpResponse<byte[]> response = server.change(method, "/api/v1/" + path, body.replace('\'', '"'));
        JsonNode answer = new ObjectMapper().readTree(response.body());
        assertThat(response.statusCode()).as(answer.toString()).isBetween(200, 299);
        return answer;
    }

    private static String variant(String name, int width, int height) {
        int west = X + 41 - width / 2;
        List<List<Integer>> footprint = List.of(
                List.of(west, Y - 25),
                List.of(west + width, Y - 25),
                List.of(west + width, Y - 15),
                List.of(west, Y - 15));
        return "{'name': '%s', 'design': {'buildings': [{'name': '%s', 'height': %s, 'footprint': %s}]}}"
                .formatted(name, name, height, footprint);
    }

    private static String house(int number) {
        String faces = IntStream.range(0, FACES.length)
                .mapToObj(face -> """
                        <bldg:boundedBy><bldg:%1$sSurface><bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
                        <gml:Polygon><gml:exterior><gml:LinearRing><gml:posList srsDimension="3">%2$s</gml:posList>
                        </gml:LinearRing></gml:exterior></gml:Polygon>
                        </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface></bldg:%1$sSurface></bldg:boundedBy>
                        """.formatted(KINDS.get(face), ring(number, FACES[face])))
                .collect(Collectors.joining());
        return """
                <cityObjectMember><bldg:Building gml:id="house-%1$s">%2$s
                <bldg:address><Address><xalAddress><xAL:AddressDetails><xAL:Locality Type="Town">
                <xAL:LocalityName>Ulm</xAL:LocalityName><xAL:Thoroughfare Type="Street">
                <xAL:ThoroughfareNumber>%1$s</xAL:ThoroughfareNumber><xAL:ThoroughfareName>Mühlenstraße</xAL:ThoroughfareName>
                </xAL:Thoroughfare></xAL:Locality></xAL:AddressDetails></xalAddress></Address></bldg:address>
                </bldg:Building></cityObjectMember>
                """.formatted(number, faces);
    }

    private static String ring(int number, int[] corners) {
        return IntStream.rangeClosed(0, 4)
                .map(i -> corners[i % 4])
                .mapToObj(
                        c -> (X + 12 * number + 10 * (c & 1)) + " " + (Y + 5 * (c & 2)) + " " + (400 + (c < 4 ? 0 : 9)))
                .collect(Collectors.joining(" "));
    }
}
