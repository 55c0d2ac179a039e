package org.ridgeline.model;

/** Input that cannot be used. Its message is for the user: it names the input, the cause and the remedy. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * @param input the file or option, as the user named it
     * @param cause what is wrong, as a clause without a full stop
     * @param remedy what to do about it, as a sentence
     */
    public InputException(String input, String cause, String remedy) {
        super(input + ": " + cause + ". " + remedy);
    }
}
