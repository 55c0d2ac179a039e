package org.ridgeline.formats.shapefile;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.TextFile;
import org.ridgeline.model.text.Message;

/** Reads a Shapefile's dBASE table. Its encoding is the .cpg's, else the header's, else told for each value. */
final class DbfTable implements Closeable {
    /** By the header's language driver. The usual 0x57 only says "this computer's", and so is not here. */
    private static final Map<Integer, String> DRIVERS = Map.of(
            0x01, "437", 0x02, "850", 0x03, "1252", 0x13, "932", 0x4D, "936", 0x64, "852", 0x65, "866", 0xC8, "1250",
            0xC9, "1251", 0xCB, "1253");

    private record Field(String name, char type, int offset, int length) {}

    private final Path file;
    private final InputStream in;
    private final @Nullable Charset charset;
    private final List<Field> fields = new ArrayList<>();
    private final int rows;
    private final int rowBytes;

    private DbfTable(Path file, InputStream in, List<Message> notes) throws IOException {
        this.file = file;
        this.in = in;
        ByteBuffer header = ByteBuffer.wrap(Sources.exactly(file, in, 32, ShapefileReader.LARGEST_RECORD))
                .order(ByteOrder.LITTLE_ENDIAN);
        charset = charset(file, header.get(29) & 0xFF, notes);
        rows = Math.max(0, header.getInt(4));
        rowBytes = header.getShort(10) & 0xFFFF;
        byte[] descriptors =
                Sources.exactly(file, in, (header.getShort(8) & 0xFFFF) - 32, ShapefileReader.LARGEST_RECORD);
        int offset = 1;
        for (int at = 0; at + 32 <= descriptors.length && descriptors[at] != '\r'; at += 32) {
            int length = descriptors[at + 16] & 0xFF;
            fields.add(new Field(text(descriptors, at, 11, charset), (char) descriptors[at + 11], offset, length));
            offset += length;
        }
    }

    static DbfTable open(Path file, List<Message> notes) throws IOException {
        InputStream in = Sources.open(file);
        try {
            return new DbfTable(file, in, notes);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    int rows() {
        return rows;
    }

    /** The next row, or null if that is deleted. */
    @Nullable
    Map<String, @Nullable Object> next() throws IOException {
        byte[] row = Sources.exactly(file, in, rowBytes, ShapefileReader.LARGEST_RECORD);
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        fields.forEach(
                field -> values.put(field.name, value(field.type, text(row, field.offset, field.length, charset))));
        return row[0] == '*' ? null : values;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private static @Nullable Charset charset(Path file, int driver, List<Message> notes) throws IOException {
        Path page = Sources.companion(file, "cpg").orElse(null);
        String name = page == null
                ? DRIVERS.getOrDefault(driver, "")
                : TextFile.read(page).strip();
        String number = name.replaceFirst("(?i)^(ANSI|OEM|CP|Windows)[ -]?", "");
        for (String candidate : List.of(
                number.equals("65001") ? "UTF-8" : name,
                "windows-" + number,
                "cp" + number,
                number.replaceFirst("^8859-?", "ISO-8859-"))) {
            if (candidate.matches("\\w[\\w.-]*") && Charset.isSupported(candidate)) {
                return Charset.forName(candidate);
            }
        }
        if (page != null && !name.isEmpty()) {
            notes.add(Message.of("formats.namesUnknownEncoding", page.getFileName()));
        }
        return null;
    }

    private static String text(byte[] bytes, int from, int length, @Nullable Charset charset) {
        int end = from;
        while (end < from + length && bytes[end] != 0) {
            end++;
        }
        byte[] field = Arrays.copyOfRange(bytes, from, end);
        return (charset == null ? TextFile.decode(field) : new String(field, charset)).strip();
    }

    private static @Nullable Object value(char type, String text) {
        if (text.isEmpty()) {
            return null;
        }
        return switch (type) {
            case 'N', 'F' -> number(text.replace(',', '.'));
            case 'L' -> text.equals("?") ? null : Boolean.valueOf("TtYy".contains(text));
            case 'D' -> text.matches("0+") ? null : text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
            default -> text;
        };
    }

    private static @Nullable Object number(String text) {
        if (text.matches("-?\\d{1,9}")) {
            return Integer.valueOf(text);
        } else if (text.matches("-?\\d{1,18}")) {
            return Long.valueOf(text);
        } else if (text.matches("-?\\d+")) {
            return text;
        }
        return text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?") ? Double.valueOf(text) : null;
    }
}
