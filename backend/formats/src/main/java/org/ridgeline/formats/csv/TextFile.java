package org.ridgeline.formats.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ridgeline.formats.FileKind;
import org.ridgeline.formats.Limits;
import org.ridgeline.formats.Sources;
import org.ridgeline.model.text.Message;

/** Text as editors and spreadsheets save it: UTF-8 or UTF-16, with or without a mark, or else Windows-1252. */
public final class TextFile {
    /** The largest text file that is read. */
    public static final int MAX_BYTES = 1 << 28;

    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private TextFile() {}

    public static String read(Path file) {
        return decode(bytes(file));
    }

    /** Opens a file that is never held whole, any number of times. */
    static CsvTable.Source source(Path file) throws IOException {
        Charset charset = charsetOf(file);
        return () -> {
            PushbackReader text = new PushbackReader(new InputStreamReader(Sources.raw(file), charset));
            int first = text.read();
            if (first >= 0 && first != '\ufeff') {
                text.unread(first);
            }
            return text;
        };
    }

    private static Charset charsetOf(Path file) throws IOException {
        try (InputStream head = Sources.raw(file);
                Reader strict = new InputStreamReader(Sources.raw(file), StandardCharsets.UTF_8.newDecoder())) {
            Charset unicode = unicodeOf(head.readNBytes(2));
            if (unicode.equals(StandardCharsets.UTF_8)) {
                strict.transferTo(Writer.nullWriter());
            }
            return unicode;
        } catch (CharacterCodingException notUtf8) {
            return WINDOWS;
        }
    }

    /** A whole file, if it is within the limit. */
    public static byte[] bytes(Path file) {
        try (InputStream in = Sources.raw(file)) {
            Limits.requireHeld(file, Message.of("formats.it"), Files.size(file), MAX_BYTES, 8);
            return in.readNBytes(MAX_BYTES);
        } catch (IOException e) {
            throw FileKind.unreadable(file, e);
        }
    }

    /** By a text's first two bytes. */
    static Charset unicodeOf(byte[] bytes) {
        if (bytes.length > 1 && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0))) {
            return StandardCharsets.UTF_16LE;
        }
        return bytes.length > 1 && ((bytes[0] == -2 && bytes[1] == -1) || bytes[0] == 0)
                ? StandardCharsets.UTF_16BE
                : StandardCharsets.UTF_8;
    }

    public static String decode(byte[] bytes) {
        String text;
        if (!unicodeOf(bytes).equals(StandardCharsets.UTF_8)) {
            text = new String(bytes, unicodeOf(bytes));
        } else {
            try {
                text = StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString();
            } catch (CharacterCodingException notUtf8) {
                text = new String(bytes, WINDOWS);
            }
        }
        return text.replace("\ufeff", "");
    }
}
