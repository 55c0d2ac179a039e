package org.ridgeline.formats.csv;

import java.util.ArrayList;
import java.util.List;
import org.ridgeline.model.InputException;

/** Splits text into records and fields by RFC 4180, with any line ending. */
final class CsvRecords {
    /** A record and the line on which it begins, counted from 1. */
    record Line(int number, List<String> fields) {}

    private CsvRecords() {}

    /** The first {@code limit} records that hold anything. A space as separator stands for any run of blanks. */
    static List<Line> split(String name, String text, char separator, int limit) {
        List<Line> lines = new ArrayList<>();
        List<String> fields = new ArrayList<>();
        StringBuilder field = new StringBuilder();
        boolean quoted = false;
        int line = 1;
        int start = 1;
        for (int i = 0; i <= text.length() && lines.size() < limit; i++) {
            char c = i < text.length() ? text.charAt(i) : '\n';
            char next = i + 1 < text.length() ? text.charAt(i + 1) : 0;
            if (c == '\r' && next == '\n') {
                continue;
            }
            boolean ends = c == '\n' || c == '\r';
            line += ends ? 1 : 0;
            if (quoted) {
                if (c != '"' || next == '"') {
                    field.append(ends ? '\n' : c);
                    i += c == '"' ? 1 : 0;
                } else {
                    quoted = false;
                }
            } else if (c == '"' && field.toString().isBlank()) {
                quoted = true;
                field.setLength(0);
            } else if (c == separator || ends) {
                if (separator != ' ' || !field.isEmpty()) {
                    fields.add(field.toString()
                            .replace('\u00a0', ' ')
                            .replace('\u001a', ' ')
                            .strip());
                }
                field.setLength(0);
                if (ends) {
                    if (fields.stream().anyMatch(value -> !value.isEmpty())) {
                        lines.add(new Line(start, List.copyOf(fields)));
                    }
                    fields.clear();
                    start = line;
                }
            } else {
                field.append(c);
            }
        }
        if (quoted && limit == Integer.MAX_VALUE) {
            throw new InputException(
                    name, "the quotation mark on line " + start + " is never closed", "Close or remove it.");
        }
        return lines;
    }
}
