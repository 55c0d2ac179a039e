package org.ridgeline.model.text;

import java.util.ArrayList;
import java.util.List;

/**
 * A message as one text, for a column or a file. A verbatim one is just its words, so any sentence that was stored as such
 * is a message too. Any other is a mark and its key, then its arguments, with each of these as {@code KIND LENGTH : TEXT}.
 */
public final class StoredMessage {
    private static final String MARK = "\u0001";

    private StoredMessage() {}

    public static String write(Message message) {
        if (message.isEmpty()) {
            return "";
        } else if (message.arguments().size() == 2
                && message.arguments().get(1) instanceof String words
                && message.equals(Message.verbatim(words))
                && !words.startsWith(MARK)) {
            return words;
        }
        StringBuilder text = new StringBuilder(MARK).append(field(message.key()));
        message.arguments().forEach(argument -> text.append(field(argument)));
        return text.toString();
    }

    public static Message read(String text) {
        if (!text.startsWith(MARK)) {
            return Message.verbatim(text);
        }
        List<Object> fields = new ArrayList<>();
        for (int at = MARK.length(); at < text.length(); ) {
            int start = text.indexOf(':', at) + 1;
            int end = start + Integer.parseInt(text, at + 1, start - 1, 10);
            String value = text.substring(start, end);
            fields.add(
                    switch (text.charAt(at)) {
                        case 'm' -> read(value);
                        case 'i' -> Long.valueOf(value);
                        case 'd' -> Double.valueOf(value);
                        default -> value;
                    });
            at = end;
        }
        return new Message((String) fields.get(0), List.copyOf(fields.subList(1, fields.size())));
    }

    private static String field(Object value) {
        String text = value instanceof Message message ? write(message) : value.toString();
        char kind = value instanceof Message ? 'm' : value instanceof Long ? 'i' : value instanceof Double ? 'd' : 's';
        return kind + (text.length() + ":" + text);
    }
}
