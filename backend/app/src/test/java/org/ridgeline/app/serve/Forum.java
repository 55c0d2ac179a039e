package org.ridgeline.app.serve;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * A consultation on the sheds, with the variants "Tower", which stands south of the first sheds, and "Gap", which
 * demolishes shed-1. Its JSON has single quotes for double ones.
 */
record Forum(Api admin, String path, String project, String tower, String gap) {
    static final String ALWAYS = "{'from': '2020-01-01', 'until': '2999-01-01'}";
    static final String TOWER = """
            {'buildings': [{'name': 'Tower', 'height': 30,
              'footprint': [[390000, 5819980], [390016, 5819980], [390016, 5819990], [390000, 5819990]]}]}""";

    /** A draft. */
    static Forum begin(Api admin, String dataset) {
        String projects = "datasets/" + dataset + "/projects";
        JsonNode made = admin.call("POST", projects, "{'name': 'Secret plan'}").json();
        String project = projects + "/" + made.get("id").asText();
        String tower = made.at("/variants/0/id").asText();
        admin.call("PATCH", project + "/variants/" + tower, "{'name': 'Tower', 'design': " + TOWER + "}")
                .text();
        JsonNode gap = admin.call(
                        "POST", project + "/variants", "{'name': 'Gap', 'design': {'demolished': ['shed-1']}}")
                .json();
        JsonNode draft = admin.call(
                        "POST", "consultations", "{'dataset': '" + dataset + "', 'project': " + made.get("id") + "}")
                .json();
        return new Forum(
                admin,
                "consultations/" + draft.get("id").asText(),
                project,
                tower,
                gap.get("id").asText());
    }

    /** With further fields of its content. */
    Api.Answer publish(String rules) {
        return admin.call("PATCH", path, """
                {'published': true, 'content': {'title': {'en': 'A tower', 'de': 'Ein Turm'},
                 'variants': [{'id': '%s', 'name': {'en': 'Tower'}}, {'id': '%s', 'name': {'en': 'Gap'}}],
                 'categories': [{'id': 'sun', 'name': {'en': 'Sun', 'de': 'Sonne'}}], %s}}""".formatted(tower, gap, rules));
    }

    /** A request of the visitor of a name, below the consultation. */
    Api.Answer as(String visitor, String method, String below, String body) {
        return admin.visitor()
                .with("Participant-Key", visitor + "-0123456789abcdef")
                .call(method, path + below, body);
    }

    String comment(String visitor, String body) {
        return as(visitor, "POST", "/comments", body).json().get("id").asText();
    }

    JsonNode comments(String visitor) {
        return as(visitor, "GET", "/comments", "").json().get("comments");
    }

    /** As the administrator. */
    byte[] bytes(String below) {
        return admin.bytes(path + below);
    }
}
