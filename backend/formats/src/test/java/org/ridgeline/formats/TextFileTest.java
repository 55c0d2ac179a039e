package org.ridgeline.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void shortTextsReadAsTheyWereTyped(String encoding) {
        for (String text :
                List.of("", "Ab", "abc", "Café", "Müller", "Ærø 5 €", "Première église", "Große Straße;12")) {
            assertThat(TextFile.decode(text.getBytes(Charset.forName(encoding))))
                    .isEqualTo(text);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aMarkIsNoPartOfTheText(String encoding) throws IOException {
        Path file = Files.writeString(folder.resolve("marked"), "\ufeffУлица;Łódź", Charset.forName(encoding));
        assertThat(TextFile.read(file)).isEqualTo("Улица;Łódź");
        assertThat(streamed(file)).isEqualTo("Улица;Łódź");
    }

    @Test
    void theOnlyUmlautMayComeLate() throws IOException {
        String text = "1,2,3\n".repeat(500_000) + "Süd";
        for (Charset charset : List.of(StandardCharsets.UTF_8, TextFile.WINDOWS)) {
            assertThat(streamed(Files.writeString(folder.resolve("late"), text, charset)))
                    .hasSameSizeAs(text)
                    .endsWith("Süd");
        }
    }

    private static String streamed(Path file) throws IOException {
        try (Reader in = TextFile.open(file, TextFile.charsetOf(file))) {
            StringWriter text = new StringWriter();
            in.transferTo(text);
            return text.toString();
        }
    }
}
