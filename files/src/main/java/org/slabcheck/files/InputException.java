package org.slabcheck.files;

/** Bad input or usage. The message is written for the user: it names the place, the value and what would do. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
