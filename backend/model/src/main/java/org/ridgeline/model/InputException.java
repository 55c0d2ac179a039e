package org.ridgeline.model;

import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;

/** Input that cannot be used. Its message is for the user: it names the input, the cause and the remedy. */
public class InputException extends RuntimeException implements Explained {
    private static final long serialVersionUID = 1L;

    private final Message message;

    /**
     * @param input the file or option as the user named it, or a {@link Message} that describes it
     * @param cause what is wrong, as a clause without a full stop
     * @param remedy what to do about it, as a sentence
     */
    public InputException(Object input, Message cause, Message remedy) {
        this(Message.of("model.badInput", input, cause, remedy));
    }

    /** For what only a console shows, which speaks English. */
    public InputException(String input, String cause, String remedy) {
        this(input, Message.verbatim(cause), Message.verbatim(remedy));
    }

    private InputException(Message message) {
        this.message = message;
    }

    @Override
    public Message message() {
        return message;
    }

    /** The same, with a file called what the user calls it, and not by its place on the server. */
    public InputException renaming(Object path, Object name) {
        String known = path.toString();
        return new InputException(
                message.mapTexts(text -> text.equals(known) ? name : text.replace(known, name.toString())));
    }

    @Override
    public String getMessage() {
        return message.toString();
    }
}
