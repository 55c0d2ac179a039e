package org.ridgeline.formats;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;

/** Streams a text of any size line by line: UTF-8 or UTF-16, perhaps gzipped, with any line ending. */
public final class TextLines {
    /** The rest of a longer line is skipped. */
    public static final int LONGEST = 2000;

    /** Takes a line without surrounding blanks and its number from 1, and tells whether to go on. */
    public interface Sink {
        boolean accept(String line, long number);
    }

    private TextLines() {}

    /** Empty lines are left out. */
    public static void read(Path file, Sink sink) {
        try (Reader in = TextFile.open(file, TextFile.charsetOfHead(file))) {
            StringBuilder line = new StringBuilder();
            char[] buffer = new char[1 << 14];
            long number = 1;
            char before = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count; before = buffer[i++]) {
                    char letter = buffer[i];
                    if (letter == '\r' || (letter == '\n' && before != '\r')) {
                        if (!pass(line, number++, sink)) {
                            return;
                        }
                    } else if (line.length() < LONGEST && letter != '\n' && letter != '\ufeff' && letter != '\u001a') {
                        line.append(letter);
                    }
                }
            }
            pass(line, number, sink);
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        }
    }

    private static boolean pass(StringBuilder line, long number, Sink sink) {
        String text = line.toString().strip();
        line.setLength(0);
        return text.isEmpty() || sink.accept(text, number);
    }
}
