package org.ridgeline.app.site;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.ridgeline.app.http.Problem;
import org.ridgeline.model.text.Message;

/** An uploaded PNG, JPEG or WebP. Its type is told from its first bytes, and none of these can hold a script. */
public final class Picture {
    private static final int MOST_BYTES = 5_000_000;

    private final byte[] bytes;
    private final String type;

    /** Of anything else, the request ends with 422. */
    public Picture(byte[] bytes) {
        this.bytes = bytes;
        String head = new String(bytes, 0, Math.min(12, bytes.length), ISO_8859_1);
        if (head.startsWith("\211PNG\r\n")) {
            type = "image/png";
        } else if (head.startsWith("\377\330\377")) {
            type = "image/jpeg";
        } else if (head.startsWith("RIFF") && head.startsWith("WEBP", 8)) {
            type = "image/webp";
        } else {
            throw new Problem(422, Message.of("site.notPngJpeg"));
        }
    }

    public static Picture read(InputStream body) throws IOException {
        byte[] bytes = body.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new Problem(413, Message.of("site.pictureMayMb"));
        }
        return new Picture(bytes);
    }

    public byte[] bytes() {
        return bytes;
    }

    /** A proxy may keep a {@code shared} one for an hour. None of a dataset is so, as that can be made private. */
    public Response toResponse(boolean shared) {
        return Response.ok(bytes, type)
                .header(HttpHeaders.CACHE_CONTROL, (shared ? "public" : "private") + ", max-age=3600")
                .build();
    }
}
