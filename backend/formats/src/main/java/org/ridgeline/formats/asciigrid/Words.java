package org.ridgeline.formats.asciigrid;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** The words of a text file, from any position. Without its mark and its zero bytes, any Unicode reads as ASCII. */
final class Words {
    private static final int LONGEST = 400;
    private static final int MOST_DIGITS = 17;

    private final FileChannel channel;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 14).limit(0);
    private final StringBuilder word = new StringBuilder();

    /** Where in the file the buffer begins. */
    private long base;

    Words(FileChannel channel) {
        this.channel = channel;
    }

    long position() {
        return base + buffer.position();
    }

    void seek(long position) {
        if (position >= base && position <= base + buffer.limit()) {
            buffer.position((int) (position - base));
        } else {
            base = position;
            buffer.limit(0);
        }
    }

    /** Goes on to the next word, and tells whether there is one. */
    boolean next() throws IOException {
        word.setLength(0);
        while (word.length() < LONGEST && (buffer.hasRemaining() || fill())) {
            byte letter = buffer.get();
            if (letter > ' ' && letter != ';') {
                word.append((char) letter);
            } else if (letter > 0 && !word.isEmpty()) {
                break;
            }
        }
        return !word.isEmpty();
    }

    String word() {
        return word.toString();
    }

    /** The word as a number, with a decimal point or comma. Throws a NumberFormatException. */
    double number() {
        long digits = 0;
        double divisor = 0;
        int first = word.charAt(0) == '-' ? 1 : 0;
        for (int at = first; at < word.length(); at++) {
            char letter = word.charAt(at);
            if (letter >= '0' && letter <= '9' && at < MOST_DIGITS) {
                digits = 10 * digits + (letter - '0');
                divisor *= 10;
            } else if ((letter == '.' || letter == ',') && divisor == 0) {
                divisor = 1;
            } else {
                return word().matches("(?i)-?nan") ? Double.NaN : Double.parseDouble(word().replace(',', '.'));
            }
        }
        return word.length() == first ? Double.NaN : (1 - 2 * first) * digits / Math.max(1, divisor);
    }

    private boolean fill() throws IOException {
        base += buffer.limit();
        channel.read(buffer.clear(), base);
        return buffer.flip().hasRemaining();
    }
}
