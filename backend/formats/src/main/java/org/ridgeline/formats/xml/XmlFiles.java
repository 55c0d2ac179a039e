package org.ridgeline.formats.xml;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import org.ridgeline.formats.Limits;
import org.ridgeline.formats.Sources;
import org.ridgeline.model.text.Message;

/** How every XML file is opened. No DTD, entity or schema that a file names is ever loaded. */
public final class XmlFiles {
    private static final int DEEPEST = 200;
    private static final int LONGEST_TEXT = 1 << 28;
    private static final Pattern PLACE =
            Pattern.compile("\\[row,col\\]:\\[(\\d+),.*Message: (.*?)\\.?$", Pattern.DOTALL);

    private XmlFiles() {}

    public static XMLInputFactory parsers() {
        XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        parsers.setProperty(XMLInputFactory.IS_COALESCING, true);
        parsers.setProperty("jdk.xml.maxElementDepth", DEEPEST);
        return parsers;
    }

    /** Skips a UTF-8 mark and blank lines before the declaration, which XML forbids and scripts write. */
    public static InputStream open(Path file) throws IOException {
        InputStream in = Sources.open(file);
        try {
            do {
                in.mark(1);
            } while (" \t\r\n\u00ef\u00bb\u00bf".indexOf(in.read()) >= 0);
            in.reset();
            return new ShortTexts(in, file);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    /** A parser's failure as a clause for the user. */
    public static Message explain(Exception failure, Message format) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            Matcher place = PLACE.matcher(String.valueOf(cause.getMessage()));
            if (place.find()) {
                return place.group(2).contains("must start and end")
                        ? Message.of("formats.cutOffLine", place.group(1))
                        : Message.of("formats.xmlDamagedLine", place.group(1), place.group(2));
            }
        }
        return Message.of("formats.noReadable", format, failure.getMessage());
    }

    /** The parser holds a text or a tag whole, and has no limit of its own for that. */
    private static final class ShortTexts extends FilterInputStream {
        private final Path file;
        private long sinceTag;

        ShortTexts(InputStream in, Path file) {
            super(in);
            this.file = file;
        }

        @Override
        public int read(byte[] bytes, int from, int length) throws IOException {
            int count = in.read(bytes, from, length);
            int last = count - 1;
            while (last >= 0 && bytes[from + last] != '<') {
                last--;
            }
            sinceTag = last < 0 ? sinceTag + count : count - last;
            Limits.requireHeld(file, Message.of("formats.aTextIn"), sinceTag, LONGEST_TEXT, 16);
            return count;
        }
    }
}
