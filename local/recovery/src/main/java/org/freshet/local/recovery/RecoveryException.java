package org.freshet.local.recovery;

/** Why a backup, a restore or a rebuild was not done, for the operator. */
public final class RecoveryException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RecoveryException(String message) {
        super(message);
    }
}
