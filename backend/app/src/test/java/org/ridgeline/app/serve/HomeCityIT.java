package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Which dataset the public pages open on. */
@ExtendWith(SharedServer.Resolver.class)
class HomeCityIT {
    private final SharedServer server;

    HomeCityIT(SharedServer server) {
        this.server = server;
    }

    private List<String> home() {
        return server.admin()
                .visitor()
                .get("datasets")
                .json()
                .valueStream()
                .filter(dataset -> dataset.get("home").asBoolean())
                .map(dataset -> dataset.get("id").asText())
                .toList();
    }

    @Test
    void onlyTheAdministratorsChoiceChangesIt() throws IOException {
        Api admin = server.admin();
        String id = server.importSheds("Newcomer");
        String choice = "{'dataset': '" + id + "'}";
        admin.call("PUT", "site/home", choice).problem(409);

        admin.call("PATCH", "datasets/" + id, "{'published': true}").text();
        assertThat(home()).containsExactly("sheds");

        admin.call("PUT", "site/home", choice).text();
        assertThat(home()).containsExactly(id);

        admin.call("PATCH", "datasets/" + id, "{'published': false}").text();
        assertThat(home()).containsExactly("sheds");
    }
}
