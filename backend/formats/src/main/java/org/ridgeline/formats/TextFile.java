package org.ridgeline.formats;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.ridgeline.model.text.Message;

/** Text whose format declares no encoding. ICU tells whether it is Unicode; other text counts as Windows-1252. */
public final class TextFile {
    /** The largest text file that is held whole. */
    public static final int MAX_BYTES = 1 << 28;

    public static final Charset WINDOWS = Charset.forName("windows-1252");

    /** ICU's confidence that plain ASCII is UTF-8. It gives less to what it only cannot rule out. */
    private static final int ASCII = 15;

    private static final int BLOCK = 1 << 20;
    private static final ThreadLocal<CharsetDetector> DETECTOR = ThreadLocal.withInitial(TextFile::unicodeDetector);

    private TextFile() {}

    public static String read(Path file) {
        return decode(bytes(file));
    }

    public static String decode(byte[] bytes) {
        return new String(bytes, detect(bytes).orElse(StandardCharsets.UTF_8)).replace("\ufeff", "");
    }

    /** A whole file, if it is within the limit. */
    public static byte[] bytes(Path file) {
        try (InputStream in = Sources.raw(file)) {
            Limits.requireHeld(file, Message.of("formats.it"), Files.size(file), MAX_BYTES, 8);
            return in.readNBytes(MAX_BYTES);
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        }
    }

    /** Of a file of any size, by the first block that is not plain ASCII. */
    public static Charset charsetOf(Path file) throws IOException {
        return charsetOf(file, Long.MAX_VALUE);
    }

    /** By the first block alone, for a large file in which only ASCII matters. */
    public static Charset charsetOfHead(Path file) throws IOException {
        return charsetOf(file, 1);
    }

    private static Charset charsetOf(Path file, long blocks) throws IOException {
        try (InputStream in = Sources.open(file)) {
            Optional<Charset> found = Optional.empty();
            for (boolean more = true; more && found.isEmpty() && blocks-- > 0; ) {
                byte[] block = in.readNBytes(BLOCK);
                found = detect(block);
                more = block.length == BLOCK;
            }
            return found.orElse(StandardCharsets.UTF_8);
        }
    }

    /** Streams a file, which may be gzipped, from after its byte-order mark. */
    public static Reader open(Path file, Charset charset) throws IOException {
        Reader text = new BufferedReader(new InputStreamReader(Sources.open(file), charset));
        text.mark(1);
        if (text.read() != '\ufeff') {
            text.reset();
        }
        return text;
    }

    /** Nothing for plain ASCII. */
    private static Optional<Charset> detect(byte[] bytes) {
        // ICU passes over a last letter that could begin a longer sequence.
        byte[] line = Arrays.copyOf(bytes, bytes.length + 1);
        line[bytes.length] = '\n';
        CharsetMatch match = DETECTOR.get().setText(line).detect();
        DETECTOR.get().setText(new byte[0]);
        int confidence = match == null ? 0 : match.getConfidence();
        return confidence == ASCII
                ? Optional.empty()
                : Optional.of(match != null && confidence > ASCII ? Charset.forName(match.getName()) : WINDOWS);
    }

    /** Guesses among code pages go wrong on short texts, such as a street's name. */
    @SuppressWarnings("deprecation") // ICU has no other way to narrow its choice.
    private static CharsetDetector unicodeDetector() {
        CharsetDetector detector = new CharsetDetector();
        for (String name : CharsetDetector.getAllDetectableCharsets()) {
            detector.setDetectableCharset(name, name.equals("UTF-8") || name.startsWith("UTF-16"));
        }
        return detector;
    }
}
