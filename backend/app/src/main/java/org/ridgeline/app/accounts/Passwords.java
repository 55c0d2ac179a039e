package org.ridgeline.app.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.elytron.security.common.BcryptUtil;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Bulkhead;
import org.ridgeline.app.http.Problem;
import org.ridgeline.model.text.Message;

/** Hashes passwords with bcrypt. An umlaut is the same however a keyboard composes it. */
final class Passwords {
    private static final int COST = 11;
    private static final int SHORTEST = 10;

    /** Bcrypt reads no further. */
    private static final int MOST_BYTES = 72;

    private static final Bulkhead CHECKS = new Bulkhead(Message.of("accounts.checkingPasswords"), 2, 30);

    private Passwords() {}

    /** Of a new password; else the request ends with 400. */
    static String hash(@Nullable String typed) {
        String password = normal(typed);
        if (password.codePointCount(0, password.length()) < SHORTEST || !fits(password)) {
            throw Problem.badRequest(Message.of("accounts.givePasswordLeast"));
        }
        return BcryptUtil.bcryptHash(password, COST);
    }

    /** Without a hash it takes just as long, so that the time does not tell which names exist. */
    static boolean matches(@Nullable String typed, @Nullable String hash) {
        String password = normal(typed);
        return fits(password)
                && CHECKS.run(() -> {
                    if (hash == null) {
                        BcryptUtil.bcryptHash(password, COST);
                        return false;
                    }
                    return BcryptUtil.matches(password, hash);
                });
    }

    private static boolean fits(String password) {
        return !password.isEmpty() && password.getBytes(UTF_8).length <= MOST_BYTES;
    }

    private static String normal(@Nullable String typed) {
        return typed == null ? "" : Normalizer.normalize(typed, Normalizer.Form.NFC);
    }
}
