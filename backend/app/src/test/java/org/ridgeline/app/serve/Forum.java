package org.ridgeline.app.serve;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.UUID;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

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

    /** The field of a content that takes statements in a period, and keeps them for two years. */
    static String procedure(String period, boolean released) {
        return """
        'procedure': {'period': %s, 'retentionMonths': 24, 'outcomeReleased': %s,
          'authority': {'en': 'Planning office, 1 Market'}, 'privacy': {'en': 'Kept under lock.'}}""".formatted(period, released);
    }

    /** Sends a statement with a file, as a visitor, and returns its receipt. */
    JsonNode state(String fields, String file) {
        Api visitor = admin.visitor();
        JsonNode upload = visitor.send(
                        "POST",
                        path + "/statements/attachments",
                        BodyPublishers.ofString(file),
                        "application/octet-stream")
                .json();
        return visitor.with("Idempotency-Key", UUID.randomUUID().toString())
                .call(
                        "POST",
                        path + "/statements",
                        "{%s, 'attachments': [{'id': %s, 'name': '../my letter.html'}]}"
                                .formatted(fields, upload.get("id")))
                .json();
    }

    /** A visitor with a receipt. */
    Api holding(JsonNode receipt) {
        return admin.visitor().with("Receipt-Code", receipt.get("code").asText());
    }

    /** Takes a point from a statement. The {@code group} is an id or a new title. Returns the group's id. */
    String point(JsonNode receipt, String text, String group) {
        String field = group.matches("\\p{XDigit}{20}") ? "group" : "title";
        String id = admin.call(
                        "POST",
                        path + "/weighing/statements/" + receipt.get("id").asText() + "/points",
                        "{'text': '%s', '%s': '%s'}".formatted(text, field, group))
                .json()
                .get("id")
                .asText();
        return admin.get(path + "/weighing")
                .json()
                .get("groups")
                .valueStream()
                .filter(one -> one.toString().contains(id))
                .findFirst()
                .orElseThrow()
                .get("id")
                .asText();
    }

    /** With single blanks between its words. */
    static String textOf(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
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
