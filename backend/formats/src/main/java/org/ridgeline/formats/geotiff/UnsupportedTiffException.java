package org.ridgeline.formats.geotiff;

import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;

/** A sound TIFF of a kind that cannot be read. */
final class UnsupportedTiffException extends RuntimeException implements Explained {
    private static final long serialVersionUID = 1L;

    private final Message message;

    UnsupportedTiffException(Message message) {
        this.message = message;
    }

    @Override
    public Message message() {
        return message;
    }

    @Override
    public String getMessage() {
        return message.toString();
    }
}
