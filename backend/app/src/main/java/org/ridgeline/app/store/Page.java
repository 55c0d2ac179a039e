package org.ridgeline.app.store;

/** A stretch of an ordered list: up to {@code limit} items, after skipping {@code offset}. */
public record Page(int offset, int limit) {
    public static final Page ALL = new Page(0, Integer.MAX_VALUE);

    /** This page and the next one's first item, which tells whether there is a next. */
    public Page andOneMore() {
        return limit == Integer.MAX_VALUE ? this : new Page(offset, limit + 1);
    }
}
