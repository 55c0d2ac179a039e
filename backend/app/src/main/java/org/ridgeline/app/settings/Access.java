package org.ridgeline.app.settings;

import io.netty.util.NetUtil;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.InputException;

/**
 * How people reach the server.
 *
 * @param proxies the addresses whose X-Forwarded headers are believed
 * @param origins the sites whose pages may read published datasets, or "*" for any
 * @param writesPerMinute for each visitor's address, as is {@code analysesPerMinute}
 */
public record Access(
        List<String> proxies,
        List<String> origins,
        int writesPerMinute,
        int analysesPerMinute,
        @Nullable Provider provider) {
    private static final String PROXIES = "RIDGELINE_PROXIES";
    private static final String ORIGINS = "RIDGELINE_CORS_ORIGINS";
    private static final String ISSUER = "RIDGELINE_OIDC_ISSUER";

    /**
     * An OpenID Connect provider.
     *
     * @param rolesClaim the path of the claim that lists a person's groups, or empty for the usual ones
     * @param scopes those to ask for beside {@code openid}, or none to go by what the provider offers
     */
    public record Provider(
            String issuer, String clientId, String clientSecret, String rolesClaim, List<String> scopes) {
        @Override
        public String toString() {
            return issuer;
        }
    }

    public static Access of(Map<String, String> environment) {
        List<String> proxies = list(environment, PROXIES);
        for (String address : proxies) {
            if (NetUtil.createByteArrayFromIpAddressString(address) == null) {
                throw new InputException(
                        PROXIES, "'" + address + "' is not an IP address", "List addresses, such as 127.0.0.1,::1.");
            }
        }
        return new Access(
                proxies,
                origins(environment),
                rate(environment, "RIDGELINE_WRITES_PER_MINUTE", 30),
                rate(environment, "RIDGELINE_ANALYSES_PER_MINUTE", 60),
                provider(environment));
    }

    /** As browsers write them: in lower case, and without a slash or the usual port. */
    private static List<String> origins(Map<String, String> environment) {
        List<String> origins = list(environment, ORIGINS).stream()
                .map(typed -> typed.toLowerCase(Locale.ROOT)
                        .replaceFirst("/$", "")
                        .replaceFirst("^(http://.*):80$|^(https://.*):443$", "$1$2"))
                .toList();
        if (origins.equals(List.of("none"))) {
            return List.of();
        }
        for (String origin : origins) {
            if (!origin.matches("\\*|https?://[\\w.:\\[\\]-]+")) {
                throw new InputException(
                        ORIGINS,
                        "'" + origin + "' is not an origin",
                        "List origins such as https://maps.example.org, or give none.");
            }
        }
        return origins.isEmpty() ? List.of("*") : origins;
    }

    private static @Nullable Provider provider(Map<String, String> environment) {
        String issuer = value(environment, ISSUER).replaceFirst("(/\\.well-known/openid-configuration|/)$", "");
        if (issuer.isEmpty()) {
            return null;
        }
        if (!issuer.matches("https?://[\\w.:\\[\\]/%~-]+")) {
            throw new InputException(
                    ISSUER, "'" + issuer + "' is not a URL", "Give one such as https://login.example.org/realms/city.");
        }
        return new Provider(
                issuer,
                required(environment, "RIDGELINE_OIDC_CLIENT_ID"),
                required(environment, "RIDGELINE_OIDC_CLIENT_SECRET"),
                value(environment, "RIDGELINE_OIDC_ROLES_CLAIM"),
                list(environment, "RIDGELINE_OIDC_SCOPES"));
    }

    private static String required(Map<String, String> environment, String variable) {
        if (value(environment, variable).isEmpty()) {
            throw new InputException(variable, "it is missing", "Set it beside " + ISSUER + ".");
        }
        return value(environment, variable);
    }

    private static int rate(Map<String, String> environment, String variable, int usual) {
        String typed = value(environment, variable);
        if (!typed.matches("([1-9]\\d{0,5})?")) {
            throw new InputException(variable, "'" + typed + "' is not a count", "Give one from 1 to 999999.");
        }
        return typed.isEmpty() ? usual : Integer.parseInt(typed);
    }

    private static List<String> list(Map<String, String> environment, String variable) {
        return Arrays.stream(value(environment, variable).split("[,\\s]+"))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private static String value(Map<String, String> environment, String variable) {
        return environment.getOrDefault(variable, "").strip();
    }
}
