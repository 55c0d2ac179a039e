package org.ridgeline.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The first bytes of a file, by which its format is recognised. */
public final class Head {
    private static final int BYTES = 1 << 16;

    private final byte[] bytes;
    private final String signature;
    private @Nullable String text;

    private Head(InputStream in) throws IOException {
        bytes = in.readNBytes(BYTES);
        signature = new String(bytes, StandardCharsets.ISO_8859_1);
    }

    public static Head of(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new Head(in);
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        }
    }

    /** Of what a gzipped file holds. Nothing, if it is damaged. */
    public static Optional<Head> unpacked(Path file) {
        try (InputStream in = Sources.open(file)) {
            return Optional.of(new Head(in));
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    /** Whether these bytes, written as Latin-1, stand at an offset. */
    public boolean has(String magic, int offset) {
        return signature.startsWith(magic, offset);
    }

    public boolean isGzip() {
        return has("\37\213", 0);
    }

    public boolean isArchive() {
        return has("PK\3\4", 0) || isGzip();
    }

    /** Without leading blanks. */
    public String text() {
        if (text == null) {
            text = TextFile.decode(bytes).stripLeading();
        }
        return text;
    }

    public boolean contains(Pattern pattern) {
        return pattern.matcher(text()).find();
    }

    /** A comment may come first. */
    public boolean isJson() {
        return text().startsWith("{") || text().startsWith("[") || text().startsWith("//") || text().startsWith("/*");
    }

    public boolean isXml() {
        return text().startsWith("<");
    }
}
