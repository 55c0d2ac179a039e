package org.ridgeline.formats.csv;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** Splits text into records and fields by RFC 4180, with any line ending. */
final class CsvRecords {
    /** A record and the line on which it begins, counted from 1. */
    record Line(int number, List<String> fields) {}

    private final String name;
    private final Reader text;
    private final char separator;
    private final char[] buffer = new char[1 << 13];
    private int position;
    private int filled;
    private int line = 1;

    /** The line of a quotation mark that the text's end has left open, or 0. */
    private int unclosed;

    /** A space as separator stands for any run of blanks. */
    CsvRecords(String name, Reader text, char separator) {
        this.name = name;
        this.text = text;
        this.separator = separator;
    }

    /** The next {@code limit} records that hold anything; fewer at the text's end. */
    List<Line> next(int limit) throws IOException {
        List<Line> lines = new ArrayList<>();
        while (lines.size() < limit && peek() >= 0) {
            Line record = record();
            if (unclosed == 0 && record.fields.stream().anyMatch(value -> !value.isEmpty())) {
                lines.add(record);
            }
        }
        return lines;
    }

    /** Throws if what has been read ended inside quotation marks. */
    void requireClosed() {
        if (unclosed > 0) {
            throw new InputException(
                    name, Message.of("formats.quotationMarkLine", unclosed), Message.of("formats.closeRemove"));
        }
    }

    private Line record() throws IOException {
        int start = line;
        List<String> fields = new ArrayList<>();
        StringBuilder field = new StringBuilder();
        boolean quoted = false;
        while (true) {
            int c = read();
            if (quoted && c < 0) {
                unclosed = start;
                return new Line(start, List.of());
            } else if (quoted) {
                quoted = c != '"' || peek() == '"';
                if (quoted) {
                    field.append((char) (c == '"' ? read() : c));
                }
            } else if (c == '"' && field.toString().isBlank()) {
                quoted = true;
                field.setLength(0);
            } else if (c == separator || c == '\n' || c < 0) {
                if (separator != ' ' || !field.isEmpty()) {
                    fields.add(field.toString()
                            .replace('\u00a0', ' ')
                            .replace('\u001a', ' ')
                            .strip());
                }
                field.setLength(0);
                if (c != separator) {
                    return new Line(start, List.copyOf(fields));
                }
            } else {
                field.append((char) c);
            }
        }
    }

    /** The next character, with any line ending as a line feed; -1 at the end. */
    private int read() throws IOException {
        int c = peek();
        position += c < 0 ? 0 : 1;
        if (c == '\r' && peek() == '\n') {
            position++;
        }
        line += c == '\r' || c == '\n' ? 1 : 0;
        return c == '\r' ? '\n' : c;
    }

    private int peek() throws IOException {
        if (position == filled) {
            position = 0;
            filled = Math.max(0, text.read(buffer));
        }
        return position < filled ? buffer[position] : -1;
    }
}
