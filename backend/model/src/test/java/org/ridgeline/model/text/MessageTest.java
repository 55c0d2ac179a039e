package org.ridgeline.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageTest {
    private static final Language GERMAN = Language.choose("de");

    @Test
    void aCountTakesItsLanguagesPluralAndSeparators() {
        assertThat(Message.of("pipeline.pluralBuildings", 1)).hasToString("1 building");
        assertThat(Message.of("pipeline.pluralBuildings", 1200)).hasToString("1,200 buildings");
        assertThat(Message.of("pipeline.pluralBuildings", 1200).in(GERMAN)).isEqualTo("1.200 Gebäude");
    }

    @Test
    void aPlainArgumentStaysAsItIs() {
        assertThat(Message.of("server.noJob", 25832).in(GERMAN)).isEqualTo("Es gibt keinen Auftrag 25832.");
        assertThat(Message.of("server.noJob", "{0} '#'")).hasToString("There is no job {0} '#'.");
    }

    @Test
    void aMessageWithinAnotherSpeaksTheSameLanguage() {
        Message both = Message.join("; ", List.of(Message.of("formats.fileEmpty"), Message.NONE, "a.las"));

        assertThat(both.in(GERMAN)).isEqualTo("Die Datei ist leer; a.las");
    }

    @Test
    void aKeyThatIsGoneStillShowsItsArguments() {
        assertThat(Message.of("gone.long", "Tower").in(GERMAN)).isEqualTo("gone.long [Tower]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"de-AT | de", "xx, nl;q=0.9, de;q=0.8 | nl", "de;q=0 | en", "../x | en", "'' | en"})
    void theFirstWishThatCanBeMetCounts(String wish, String code) {
        assertThat(Language.choose(null, wish).code()).isEqualTo(code);
    }

    @Test
    void aSentenceThatWasStoredAsSuchIsReadAsItIs() {
        assertThat(StoredMessage.read("Edited by hand.").in(GERMAN)).isEqualTo("Edited by hand.");
        assertThat(StoredMessage.write(Message.verbatim("Edited by hand."))).isEqualTo("Edited by hand.");
    }

    @Property(seed = "17", tries = 300)
    void whatIsStoredComesBack(@ForAll String text, @ForAll long count, @ForAll double size) {
        Message inner = Message.of("a.b", text, count, Message.verbatim(text), Message.verbatim("\u0001" + text));
        Message outer = Message.of("c.d", inner, size, Message.NONE);

        assertThat(StoredMessage.read(StoredMessage.write(outer))).isEqualTo(outer);
    }
}
