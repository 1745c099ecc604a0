package org.laddermc.io;

/**
 * A mistake that the user can mend: a bad setting, a damaged or missing file, an output that cannot be written.
 * The message is complete in itself; the command line prints it without a stack trace and exits with status 2.
 */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates the exception with a message that names the cause. */
    public InputException(String message) {
        super(message);
    }

    /** Creates the exception with a message that names the cause, and the failure behind it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns an exception whose message reads {@code file:line: cause}; lines count from 1. */
    public static InputException at(String file, long line, String cause) {
        return new InputException(file + ":" + line + ": " + cause);
    }
}
