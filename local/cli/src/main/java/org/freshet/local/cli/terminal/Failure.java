package org.freshet.local.cli.terminal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Ends a command with a message for the user. */
public final class Failure extends RuntimeException {
    /** Bad data, or work that could not be done. */
    public static final int FAILED = 1;

    public static final int BAD_USAGE = 2;

    private static final long serialVersionUID = 1L;

    private final int exitCode;

    private Failure(int exitCode, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.exitCode = exitCode;
    }

    public static Failure of(String message) {
        return new Failure(FAILED, message, null);
    }

    /** The message says what was tried, and gains the reason. */
    public static Failure of(String message, IOException cause) {
        return new Failure(FAILED, message + ": " + reason(cause), cause);
    }

    public static Failure usage(String message) {
        return new Failure(BAD_USAGE, message, null);
    }

    public int exitCode() {
        return exitCode;
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String reason = cause instanceof FileSystemException file ? file.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(reason, "no answer");
    }
}
