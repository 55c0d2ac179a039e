package org.ridgeline.app.accounts;

import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.Digests;
import org.ridgeline.model.text.Message;

/** Checks passwords, and slows guessing down. Only wrong ones count, and one address cannot lock a person out. */
@Singleton
final class SignInThrottle {
    private static final Message REFUSAL = Message.of("accounts.tooManyWrong");

    private final Limiter perAddress = new Limiter(30, Duration.ofMinutes(10), REFUSAL);
    private final Limiter perNameAndAddress = new Limiter(5, Duration.ofMinutes(10), REFUSAL);
    private final Limiter perName = new Limiter(60, Duration.ofHours(1), REFUSAL);
    private final Accounts accounts;
    private final List<String> proxies;

    SignInThrottle(Accounts accounts, Settings settings) {
        this.accounts = accounts;
        proxies = settings.access().proxies();
    }

    /** The account, if this is its password. After too many wrong ones the request ends with 429. */
    Optional<Account> verify(HttpServerRequest request, String name, @Nullable String password) {
        String address = ClientAddress.of(request, proxies);
        // Guesses at a former password say nothing about a new one.
        String person = Digests.of(
                List.of(Accounts.idOf(name), accounts.passwordHash(name).orElse("")));
        perNameAndAddress.take(person + address);
        perAddress.take(address);
        perName.take(person);
        Optional<Account> account = accounts.verify(name, password);
        if (account.isPresent()) {
            perNameAndAddress.giveBack(person + address);
            perAddress.giveBack(address);
            perName.giveBack(person);
        }
        return account;
    }
}
