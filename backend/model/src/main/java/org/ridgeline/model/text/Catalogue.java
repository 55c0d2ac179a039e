package org.ridgeline.model.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.util.TimeZone;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.text.Format;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One language's patterns. The key {@code plan.title} is in the file {@code plan.properties}, which is read when it is needed. */
final class Catalogue {
    private final String code;
    private final @Nullable Catalogue fallback;
    private final Map<String, Properties> files = new ConcurrentHashMap<>();
    private final Map<String, Template> templates = new ConcurrentHashMap<>();

    /** @param plain the arguments that stand as {0}, without a format: a year or an EPSG code gets no thousands separator */
    private record Template(MessageFormat format, BitSet plain) {
        synchronized String fill(Object[] values) {
            Object[] arguments = values.clone();
            plain.stream().filter(i -> i < values.length).forEach(i -> arguments[i] = values[i].toString());
            return format.format(arguments);
        }
    }

    Catalogue(String code, @Nullable Catalogue fallback) {
        this.code = code;
        this.fallback = fallback;
    }

    static boolean exists(String code) {
        return Catalogue.class.getResource(path(code, "language")) != null;
    }

    Locale locale() {
        return Locale.forLanguageTag(Objects.requireNonNullElse(pattern("language.locale"), code));
    }

    /** A key that no catalogue has any more, as in a result that was stored long ago, is shown with its arguments. */
    String format(String key, Object[] values) {
        String pattern = pattern(key);
        if (pattern == null) {
            return fallback != null ? fallback.format(key, values) : key + " " + Arrays.toString(values);
        }
        return pattern.contains("{")
                ? templates.computeIfAbsent(pattern, this::compile).fill(values)
                : pattern;
    }

    private @Nullable String pattern(String key) {
        return files.computeIfAbsent(key.substring(0, Math.max(0, key.indexOf('.'))), this::read)
                .getProperty(key);
    }

    private Template compile(String pattern) {
        MessagePattern parts = new MessagePattern(pattern);
        BitSet plain = new BitSet();
        for (int i = 0; i < parts.countParts(); i++) {
            if (parts.getPartType(i) == MessagePattern.Part.Type.ARG_START
                    && parts.getPart(i).getArgType() == MessagePattern.ArgType.NONE) {
                plain.set(parts.getPart(i + 1).getValue());
            }
        }
        MessageFormat format = new MessageFormat(pattern, locale());
        for (Format inner : format.getFormats()) {
            if (inner instanceof DateFormat date) {
                date.setTimeZone(TimeZone.GMT_ZONE);
            }
        }
        return new Template(format, plain);
    }

    private Properties read(String file) {
        Properties patterns = new Properties();
        try (InputStream content = Catalogue.class.getResourceAsStream(path(code, file))) {
            if (content != null) {
                patterns.load(new InputStreamReader(content, UTF_8));
            }
            return patterns;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String path(String code, String file) {
        return "/messages/" + code + "/" + file + ".properties";
    }
}
