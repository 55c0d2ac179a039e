package org.ridgeline.model.solid;

/** A roof plan from which no solid can be made. */
public final class InvalidPlanException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    InvalidPlanException(String cause) {
        super(cause);
    }
}
