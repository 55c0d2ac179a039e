package org.ridgeline.formats.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

class PdfPagesTest {
    private static String printed(Language language, List<?> row) throws IOException {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        try (PdfPages pages = new PdfPages("", "", language)) {
            pages.table(List.of(), List.of(row));
            pages.writeTo(pdf);
        }
        try (PDDocument document = Loader.loadPDF(pdf.toByteArray())) {
            return new PDFTextStripper().getText(document);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Łódź, Świętokrzyska", "Οδός Ερμού", "Вулиця Хрещатик"})
    void europeanNamesNeedNoFontOfTheMachine(String name) throws IOException {
        assertThat(printed(Language.ENGLISH, List.of(name))).contains(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"東京都庁", "شارع النيل", "Tower 北 2"})
    void otherScriptsComeFromTheMachinesFonts(String name) throws IOException {
        assumeTrue("true".equals(System.getenv("CI"))
                || name.codePoints()
                        .noneMatch(letter -> SystemFonts.having(letter).isEmpty()));

        assertThat(printed(Language.ENGLISH, List.of(name))).contains(name);
    }

    @Test
    void aLetterThatNoFontHasIsAQuestionMark() throws IOException {
        assertThat(printed(Language.ENGLISH, List.of("a" + Character.toString(0x10FFFD) + "b")))
                .contains("a?b");
    }

    @Test
    void messagesAndNumbersAreInTheDocumentsLanguage() throws IOException {
        assertThat(printed(Language.choose("de"), List.of(Message.of("report.today"), 1.25)))
                .contains("Heute 1,25");
    }
}
