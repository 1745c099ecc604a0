package org.laddermc.io;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Words for messages: the failures of the operating system, and the text that a file was refused for. */
public final class Failures {
    private static final int QUOTED_LENGTH = 40;

    private Failures() {}

    /** Returns a file's text in quotes for a message: shortened, and without control characters. */
    public static String quote(String text) {
        String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }

    /** Returns the cause as a phrase such as "no space left on device", without the file's name. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        if (reason == null || reason.isEmpty()) {
            return "input/output error";
        }
        if (failure instanceof FileNotFoundException && reason.endsWith(")")) {
            reason = reason.substring(reason.lastIndexOf('(') + 1, reason.length() - 1);
        }
        return Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }
}
