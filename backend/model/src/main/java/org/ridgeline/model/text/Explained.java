package org.ridgeline.model.text;

/** A failure that has words for the user. */
public interface Explained {
    Message message();

    /** What any failure says. That of a library stays in its own language. */
    static Message by(Throwable failure) {
        return failure instanceof Explained explained ? explained.message() : Message.verbatim(failure.getMessage());
    }
}
