package org.ridgeline.formats.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.formats.TextFile;

class CsvTest {
    private static CsvTable table(String text) {
        return CsvTable.parse("t.csv", text, "id", "x|easting", "y");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,x,y\na,1234.5,-2\n",
                "ID;X;Y\r\na;1234,5;-2\r\n;;\r\n",
                "sep=;\nWindows, north side\n\nid;Easting (m);y\na;1.234,5;\u22122",
                "y\tx\tid\r-2\t1 234,5\ta\r",
                "# note\n\"id\", \"x\", \"y\",\n \"a\" , \"1,234.5\", -2e0,\n# end",
                "id  x  y\na   1234.5  -2\n",
            })
    void readsTheSameTableHoweverItWasSaved(String text) {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            CsvTable table = table(TextFile.decode(("\ufeff" + text).getBytes(charset)));
            assertThat(table.size()).isEqualTo(1);
            assertThat(table.text(0, table.column("id"))).isEqualTo("a");
            assertThat(table.number(0, table.column("x|easting"))).isEqualTo(1234.5);
            assertThat(table.number(0, table.column("y"))).isEqualTo(-2);
        }
    }

    @Test
    void otherNumbersDecideWhatAMarkBeforeThreeDigitsMeans() {
        assertThat(table("id;x;y\na;1.234;2,5").number(0, 1)).isEqualTo(1234);
        assertThat(table("id;x;y\na;1.234;2.5").number(0, 1)).isEqualTo(1.234);
        assertThatThrownBy(() -> table("id,x,y\na,\"1,234\",2").number(0, 1)).hasMessageContaining("thousands");
    }

    @Test
    void namesTheLineOfAFault() {
        assertThatThrownBy(() -> table("id,x,y\n\na,NaN,2").number(0, 1)).hasMessageContaining("line 3, x is 'NaN'");
        assertThatThrownBy(() -> table("id,x,y\na,1,5,2,5")).hasMessageContaining("line 2 has more values");
        assertThatThrownBy(() -> table("id,x,y\n\"a,1,2")).hasMessageContaining("line 2 is never closed");
        assertThatThrownBy(() -> table("a,1,2")).hasMessageContaining("header id,x,y");
    }

    @Test
    void formulasStayTextAndNumbersStayNumbers() throws IOException {
        assertThat(written(Arrays.asList("=1+1", " @x", "-3.5", 1e-7, 20.0, Double.NaN, null, "a;b")))
                .isEqualTo("'=1+1,' @x,-3.5,0.0000001,20,,,\"a;b\"\r\n");
    }

    @Property(tries = 200, seed = "1")
    void whatIsWrittenIsReadBack(@ForAll long seed, @ForAll double x) throws IOException {
        String id = new Random(seed)
                .ints(8, 0, 7)
                .mapToObj(i -> "" + "\",;\né |".charAt(i))
                .collect(Collectors.joining("", "a", "z"));
        CsvTable table = table("id,x,y\n" + written(List.of(id, x, 0)));
        assertThat(table.text(0, 0)).isEqualTo(id);
        assertThat(table.number(0, 1)).isEqualTo(x);
    }

    private static String written(List<?> row) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CsvWriter writer = new CsvWriter(bytes);
        writer.row(row);
        writer.flush();
        return bytes.toString(StandardCharsets.UTF_8);
    }
}
