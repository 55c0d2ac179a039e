package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.app.database.DatabaseAddress;
import org.ridgeline.app.database.Schema;
import org.ridgeline.app.store.Digests;

/** What becomes of consultations that were stored with the planners' names, and with a row for each code's vote. */
class ConsultationUpgradeIT {
    private static final String PLAN = """
            {"variants":[{"id":"a","demolished":["shed"],"added":[{"name":"INTERN yard\\u0000","parts":[]},
              {"name":"INTERN tower.glb","parts":[[{"type":"ROOF","rings":[[390000.125,1.0E-5]]}]]}]}]}""";
    private static final String OUTLINE = """
            {"plan":"plan","size":20.5,"variants":[{"id":"a","added":["INTERN tower.glb"],"paving":["INTERN yard\\u0000"]}]}""";

    @Test
    void namesBecomePublicOnesAndVotesMereCounts(@TempDir Path folder) throws IOException, SQLException {
        try (SystemPostgres postgres = SystemPostgres.start(folder)) {
            DatabaseAddress address = DatabaseAddress.parse(postgres.url("boss", "postgres"), null);
            Schema.migrate(address, 13);
            postgres.execute(
                    "postgres",
                    """
                    insert into dataset values ('d', 'City', true, false, 1, null, '[]', '{}', null, now());
                    insert into project values ('p', 'd', 'INTERN 61-2', '[]', now());
                    insert into variant values ('a', 'p', 'INTERN max', 1, '{}', now());
                    insert into consultation_plan values ('plan', 'd', '%s');
                    """.formatted(PLAN)
                            + consultation("english", "browser", "Park", "", "A park.", "", "Lawn", "")
                            + consultation(
                                    "german", "code", "INTERN 61-2", "Am Markt", "", "Ein Haus.", "INTERN max", "Turm")
                            + consultation(
                                    "renamed", "none", "INTERN old", "Am Markt", "", "Ein Haus.", "INTERN old", "")
                            + consultation("untouched", "none", "INTERN 61-2", "", "", "", "INTERN max", "")
                            + """
                    insert into consultation_code values
                        ('german', 'ONE', 'b', now()), ('german', 'TWO', 'b', now()), ('german', 'UNUSED', 'b', now());
                    insert into consultation_vote values ('german', '%s', 'a'), ('german', '%s', 'a'), ('english', 'key', 'a');
                    insert into consultation_comment values
                        ('blank', 'german', null, '', '', '', '', null, 'published', true, '', 'Noted.', 0, now());
                    """.formatted(
                                    Digests.of(List.of("german", "ONE")), Digests.of(List.of("german", "TWO"))));

            Schema.migrate(address);

            assertThat(Sql.rows(address, """
                    select id, c #>> '{title,en}', c #>> '{title,de}', c #>> '{variants,0,name,en}',
                        c #>> '{variants,0,name,de}', c #>> '{summary,de}', version
                    from (select id, version, content::jsonb as c from consultation) as stored order by id"""))
                    .containsExactly(
                            "english|Park||Lawn|||1",
                            "german||Am Markt||Turm|Ein Haus.|2",
                            "renamed||Am Markt|Variant 1|Variante 1|Ein Haus.|2",
                            "untouched|Untitled consultation|Beteiligung ohne Titel|Variant 1|Variante 1||2");
            assertThat(Sql.rows(address, "select outline from consultation").stream()
                            .map(Api::parse))
                    .containsOnly(Api.parse(numbered(OUTLINE)));
            assertThat(Sql.rows(address, "select content from consultation_plan").stream()
                            .map(Api::parse))
                    .containsExactly(Api.parse(numbered(PLAN)));
            assertThat(Sql.rows(address, "select code from consultation_code where used"))
                    .containsOnly("ONE", "TWO");
            assertThat(Sql.rows(address, "select * from consultation_count")).containsExactly("german|a|2");
            assertThat(Sql.rows(address, "select * from consultation_vote")).containsExactly("english|key|a");
            assertThat(Sql.rows(address, "select state, answer from consultation_comment"))
                    .containsExactly("withdrawn|");
        }
    }

    private static String numbered(String json) {
        return json.replace("INTERN yard\\u0000", "planned-1").replace("INTERN tower.glb", "planned-2");
    }

    /** The texts are the title, the summary and the variant's name, each in English and then in German. */
    private static String consultation(String id, String voting, Object... texts) {
        String content = """
                "title":{"en":"%s","de":"%s"},"summary":{"en":"%s","de":"%s"},
                "variants":[{"id":"a","name":{"en":"%s","de":"%s"}}]""".formatted(texts);
        return "insert into consultation values ('%s', 'd', 'p', 1, true, '{\"voting\":\"%s\",%s}', '%s', now());"
                .formatted(id, voting, content, OUTLINE);
    }
}
