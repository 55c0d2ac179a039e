package org.ridgeline.model.roof;

/** A roof plan from which no solid can be made. */
public final class InvalidPlanException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    InvalidPlanException(String cause) {
        super(cause);
    }
}
