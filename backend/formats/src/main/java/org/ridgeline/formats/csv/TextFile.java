package org.ridgeline.formats.csv;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ridgeline.formats.FileKind;
import org.ridgeline.model.InputException;

/** Text as editors and spreadsheets save it: UTF-8 or UTF-16, with or without a mark, or else Windows-1252. */
public final class TextFile {
    /** The largest text file that is read. */
    public static final int MAX_BYTES = 1 << 28;

    private TextFile() {}

    public static String read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > MAX_BYTES) {
                throw new InputException(file.toString(), "it is larger than 256 MB", "Split it.");
            }
            return decode(in.readNBytes(MAX_BYTES));
        } catch (IOException e) {
            throw FileKind.unreadable(file, e);
        }
    }

    public static String decode(byte[] bytes) {
        String text;
        if (bytes.length > 1 && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0))) {
            text = new String(bytes, StandardCharsets.UTF_16LE);
        } else if (bytes.length > 1 && ((bytes[0] == -2 && bytes[1] == -1) || bytes[0] == 0)) {
            text = new String(bytes, StandardCharsets.UTF_16BE);
        } else {
            try {
                text = StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString();
            } catch (CharacterCodingException notUtf8) {
                text = new String(bytes, Charset.forName("windows-1252"));
            }
        }
        return text.replace("\ufeff", "");
    }
}
