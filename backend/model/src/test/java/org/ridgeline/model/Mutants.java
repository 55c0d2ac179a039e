package org.ridgeline.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Damages a sound file in seeded ways. Each mutant must be read or refused with an InputException, in little memory. */
public final class Mutants {
    private static final long MOST_BYTES = 48 << 20;
    private static final int[] EXTREMES = {0, -1, Integer.MAX_VALUE, Integer.MIN_VALUE, 1 << 28, 1 << 24, 65_535};
    private static final String[] WORDS = {
        "-1", "0", "2147483647", "99999999999999999999", "1e999", "NaN", "", "null", "[]", "{}", "\"\""
    };
    private static final Pattern TOKEN = Pattern.compile("-?\\d[\\d.]*|\"[^\"]*\"|\\[[^\\[\\]]*\\]");
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Mutants() {}

    /** Overwrites the file with each mutant in turn, and restores it. The property {@code ridgeline.mutants} multiplies the count. */
    public static void check(Path file, int count, Consumer<Path> reader) throws IOException {
        byte[] sound = Files.readAllBytes(file);
        reader.accept(file);
        int refused = 0;
        for (int seed = 0; seed < count * Integer.getInteger("ridgeline.mutants", 1); seed++) {
            Files.write(file, mutant(sound, new SplittableRandom(seed)));
            long before = THREADS.getCurrentThreadAllocatedBytes();
            try {
                reader.accept(file);
            } catch (InputException expected) {
                refused++;
            } catch (RuntimeException | VirtualMachineError e) {
                fail("Mutant " + seed + " of " + file.getFileName() + " gave " + e, e);
            }
            assertThat(THREADS.getCurrentThreadAllocatedBytes() - before)
                    .as("the bytes allocated for mutant %d of %s", seed, file.getFileName())
                    .isLessThan(MOST_BYTES);
        }
        Files.write(file, sound);
        assertThat(refused).as("the refused mutants of %s", file.getFileName()).isPositive();
    }

    private static byte[] mutant(byte[] sound, SplittableRandom random) {
        byte[] bytes = sound.clone();
        // Half of the damage goes where headers are.
        int at = random.nextInt(Math.min(bytes.length - 4, random.nextBoolean() ? 400 : Integer.MAX_VALUE));
        int end = Math.min(bytes.length, at + 1 + random.nextInt(40));
        String text = new String(sound, StandardCharsets.ISO_8859_1);
        Matcher token = TOKEN.matcher(text);
        switch (random.nextInt(8)) {
            case 0 -> bytes[at] = (byte) random.nextInt();
            case 1 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
            case 2 -> bytes = Arrays.copyOf(bytes, at);
            case 3, 4 ->
                ByteBuffer.wrap(bytes)
                        .order(random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                        .putInt(at, EXTREMES[random.nextInt(EXTREMES.length)]);
            case 5 -> bytes = spliced(text, at, end, text.substring(at, end).repeat(2 * random.nextInt(2)));
            default ->
                bytes = token.find(at)
                        ? spliced(text, token.start(), token.end(), WORDS[random.nextInt(WORDS.length)])
                        : spliced(text, at, end, "");
        }
        return bytes;
    }

    private static byte[] spliced(String text, int from, int to, String other) {
        return (text.substring(0, from) + other + text.substring(to)).getBytes(StandardCharsets.ISO_8859_1);
    }
}
