package org.ridgeline.e2e;

import java.nio.file.Path;

/** Where the tests find what the build has made. */
final class Checkout {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Checkout() {}

    static Path path(String relative) {
        return Path.of(System.getProperty("ridgeline.checkout", ".."), relative)
                .toAbsolutePath()
                .normalize();
    }
}
