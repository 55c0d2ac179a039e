package org.ridgeline.app.tours;

import org.ridgeline.app.http.AuthoredText;

/** A tour or a place. Until it is published it is a draft, which only staff see. */
interface TourOrPlace<T extends TourOrPlace<T>> {
    String id();

    /** Counts the saves. In a request it is that which was edited, or 0 to overwrite any. */
    int version();

    boolean published();

    AuthoredText title();

    AuthoredText text();

    /** As it is kept under an id; else the request ends with 400. Any part of a request's may be null. */
    T checked(String id, int version);
}
