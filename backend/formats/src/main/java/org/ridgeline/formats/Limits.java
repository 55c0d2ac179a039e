package org.ridgeline.formats;

import java.nio.file.Path;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** The limits that several readers share. docs/limits.md lists them with all others. */
public final class Limits {
    /** What any archive may unpack to, in bytes, and how many times its own size it may have beyond that. */
    private static final long FREELY_UNPACKED = 1L << 30;

    private static final int PACKING = 200;

    private Limits() {}

    /** A limit, lowered to what a small heap holds if each unit takes {@code heapPerUnit} bytes of it. */
    public static long inHeap(long limit, int heapPerUnit) {
        return Math.min(limit, Runtime.getRuntime().maxMemory() / heapPerUnit);
    }

    /** The most bytes that a zip or gzip file of some size may unpack to. */
    public static long unpacked(long packed) {
        return FREELY_UNPACKED + PACKING * packed;
    }

    public static InputException unpacksTooFar(Path archive) {
        return new InputException(
                Sources.name(archive),
                Message.of("formats.unpacksMoreThan", PACKING),
                Message.of("formats.ifYouTrust"));
    }

    /** Refuses what is too large to be held at once; {@code what} is the subject of the message, such as "it". */
    public static void requireHeld(Path file, Message what, long bytes, long limit, int heapPerByte) {
        long most = inHeap(limit, heapPerByte);
        if (bytes > most) {
            throw new InputException(
                    Sources.name(file),
                    Message.of("formats.largerThanMb", what, most >> 20),
                    most < limit ? Message.of("formats.splitGiveJava") : Message.of("formats.split"));
        }
    }
}
