package org.ridgeline.formats.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class XlsxWriterTest {
    @TempDir
    Path folder;

    @Test
    void textStaysTextWhateverItLooksLike() throws Exception {
        assertThat(cells(List.of(
                        "=1+1", "1.10", "089 1234", "Größe; <b>\n& mehr", "_x0041_", 12, LocalDate.of(2027, 1, 2))))
                .containsExactly(
                        "A1 text =1+1",
                        "B1 text 1.10",
                        "C1 text 089 1234",
                        "D1 text Größe; <b>\n& mehr",
                        "E1 text _x005F_x0041_",
                        "F1 number 12.0",
                        "G1 number 46389.0");
    }

    @Test
    void aTextTooLongForACellRunsOnBelowWithoutSplittingACharacter() throws Exception {
        assertThat(cells(List.of("a".repeat(32_766) + "🏠 end"), List.of("next")))
                .containsExactly("A1 text " + "a".repeat(32_766), "A2 text 🏠 end", "A3 text next");
    }

    private List<String> cells(List<?>... rows) throws Exception {
        Path file = folder.resolve("table.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            XlsxWriter.write("Table", List.of(rows), out);
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            NodeList texts = elements(zip, "xl/sharedStrings.xml", "t");
            NodeList found = elements(zip, "xl/worksheets/sheet1.xml", "c");
            List<String> cells = new ArrayList<>();
            for (int i = 0; i < found.getLength(); i++) {
                Element cell = (Element) found.item(i);
                double value = Double.parseDouble(cell.getTextContent());
                cells.add(cell.getAttribute("r")
                        + (cell.getAttribute("t").equals("s")
                                ? " text " + texts.item((int) value).getTextContent()
                                : " number " + value));
            }
            return cells;
        }
    }

    private static NodeList elements(ZipFile zip, String part, String name) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(zip.getInputStream(zip.getEntry(part)))
                .getElementsByTagName(name);
    }
}
