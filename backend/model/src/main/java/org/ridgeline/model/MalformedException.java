package org.ridgeline.model;

import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;

/** A piece of data that makes no sense. Whoever catches it knows the file or the feature, and tells the user. */
public final class MalformedException extends IllegalArgumentException implements Explained {
    private static final long serialVersionUID = 1L;

    private final Message message;

    public MalformedException(Message message) {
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
