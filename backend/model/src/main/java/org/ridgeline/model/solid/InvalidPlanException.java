package org.ridgeline.model.solid;

import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;

/** A roof plan from which no solid can be made. */
public final class InvalidPlanException extends RuntimeException implements Explained {
    private static final long serialVersionUID = 1L;

    private final Message message;

    InvalidPlanException(Message cause) {
        this.message = cause;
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
