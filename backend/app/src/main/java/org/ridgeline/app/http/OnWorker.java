package org.ridgeline.app.http;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says why a route, or each route of a class, holds a worker thread. Every other route returns a {@code Uni}. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface OnWorker {
    Reason value();

    /** What would hold up the event loop. */
    enum Reason {
        /** Geometry, rays, pictures, documents, tiles or password hashes. */
        COMPUTES,
        /** An upload, or the data folder. */
        FILES
    }
}
