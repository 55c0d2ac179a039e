package org.ridgeline.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The pages' tests find missing and unused keys. These see that the server can say each of its own. */
class CataloguesTest {
    static List<Language> languages() {
        return Language.all();
    }

    @ParameterizedTest
    @MethodSource("languages")
    void everyPatternWithNumberedArgumentsCanBeFilled(Language language) throws IOException {
        Properties patterns = new Properties();
        try (Stream<Path> files = Files.list(Path.of("../../messages", language.code()))) {
            for (Path file : files.toList()) {
                try (Reader text = Files.newBufferedReader(file)) {
                    patterns.load(text);
                }
            }
        }
        List<String> keys = patterns.stringPropertyNames().stream()
                .filter(key -> patterns.getProperty(key).matches("(?s).*\\{\\d.*"))
                .toList();

        assertThat(keys).hasSizeGreaterThan(200);
        assertThat(keys)
                .allSatisfy(key -> assertThat(language.say(
                                key, Stream.generate(() -> 1).limit(12).toArray()))
                        .as(key)
                        .doesNotContain(key)
                        .doesNotContainPattern("\\{\\d"));
    }
}
