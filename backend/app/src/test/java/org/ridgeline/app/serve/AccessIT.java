package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.app.Sheds;

/** Who may see and change what. */
@ExtendWith(SharedServer.Resolver.class)
class AccessIT {
    private final SharedServer server;
    private final Api admin;
    private final Api visitor;

    AccessIT(SharedServer server) {
        this.server = server;
        admin = server.admin();
        visitor = admin.visitor();
    }

    @ParameterizedTest
    @CsvSource({
        "POST, datasets",
        "PATCH, datasets/sheds",
        "DELETE, datasets/sheds",
        "PUT, datasets/sheds/files/a.las",
        "DELETE, datasets/sheds/files/a.las",
        "POST, datasets/sheds/import",
        "GET, datasets/sheds/source",
        "PUT, datasets/sheds/source/classes",
        "GET, datasets/sheds/export?attributes=all",
        "GET, datasets/sheds/buildings/shed-1?attributes=all",
        "GET, jobs",
        "GET, jobs/1",
        "GET, account"
    })
    void needsTheToken(String method, String path) {
        for (Api stranger : List.of(visitor, new Api(admin.port(), ServerProcess.TOKEN + "x"))) {
            Api.Answer answer = stranger.call(method, path, method.startsWith("P") ? "{}" : "");

            assertThat(answer.problem(401)).contains("token");
            assertThat(answer.header("WWW-Authenticate")).isEqualTo("Bearer");
        }
    }

    @Test
    void anUploadIsInvisibleExceptWhilePublished() throws IOException {
        String id = server.importSheds("Hidden");
        String path = "datasets/" + id;
        List<String> routes = List.of(
                path,
                path + "/export",
                path + "/buildings/shed-1",
                path + "/search?q=shed",
                path + "/tileset.json",
                firstTile(path),
                path + "/terrain/layer.json");

        assertThat(visitor.datasetIds()).doesNotContain(id);
        routes.forEach(route -> assertThat(visitor.get(route).problem(404)).contains("no dataset"));
        routes.forEach(route -> assertThat(admin.get(route).status()).isEqualTo(200));

        admin.call("PATCH", path, "{'published': true}").text();
        routes.forEach(route -> assertThat(visitor.get(route).status()).isEqualTo(200));

        admin.call("PATCH", path, "{'published': false}").text();
        routes.forEach(route -> assertThat(visitor.get(route).status()).isEqualTo(404));
    }

    @Test
    void onlyChosenAttributesArePublic() throws IOException {
        String path = "datasets/" + server.importSheds("Attributes");
        List<String> routes = List.of(path + "/buildings/shed-1", path + "/export", path + "/export?format=cityjson");
        admin.call("PATCH", path, "{'published': true}").text();
        routes.forEach(route -> assertThat(visitor.get(route).text()).doesNotContain("Secret", "storage"));

        admin.call("PATCH", path, "{'publicAttributes': ['use']}").text();

        routes.forEach(route ->
                assertThat(visitor.get(route).text()).contains("storage").doesNotContain("Secret", "owner"));
        assertThat(visitor.get(path).text()).doesNotContain("owner");
        assertThat(admin.get(path).json().get("attributes").toString()).contains("owner");
        assertThat(admin.get(path + "/export?attributes=all").text()).contains("Secret Owner 3");
    }

    @Test
    void tilesAndSearchGiveNoPrivateAttributeAway() throws IOException {
        String path = "datasets/" + server.importSheds("Searched");
        admin.call("PATCH", path, "{'published': true, 'publicAttributes': ['use', 'owner']}")
                .text();
        assertThat(visitor.get(path + "/search?q=secret").text()).contains("Secret Owner");

        admin.call("PATCH", path, "{'publicAttributes': ['use']}").text();

        assertThat(visitor.get(path + "/search?q=secret").json()).isEmpty();
        assertThat(visitor.get(path + "/search?q=storage").text())
                .contains("shed-1")
                .doesNotContain("Secret");
        assertThat(visitor.get(firstTile(path)).text())
                .contains("shed-1", Sheds.ODD_ID)
                .doesNotContain("Secret", "owner");
    }

    private String firstTile(String dataset) {
        return dataset + "/"
                + admin.get(dataset + "/tileset.json").json().findValue("uri").asText();
    }

    @Test
    void theEmbeddedDatabaseIsLocalDurableAndBehindAPassword() throws Exception {
        Path folder = server.data().postgres();
        String port =
                Files.readAllLines(folder.resolve("cluster/postmaster.pid")).get(3);
        String url = "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
        String password = Files.readString(folder.resolve("password")).strip();

        assertThatThrownBy(() -> DriverManager.getConnection(url, "ridgeline", "wrong"))
                .hasMessageContaining("password authentication failed");
        try (Connection connection = DriverManager.getConnection(url, "ridgeline", password);
                ResultSet settings = connection
                        .createStatement()
                        .executeQuery("select string_agg(setting, ',' order by name) from pg_settings where name in"
                                + " ('fsync', 'listen_addresses', 'synchronous_commit', 'unix_socket_directories')")) {
            assertThat(settings.next()).isTrue();
            assertThat(settings.getString(1)).isEqualTo("on,127.0.0.1,on,");
        }
    }
}
