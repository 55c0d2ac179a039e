package org.ridgeline.app.accounts;

import io.netty.util.NetUtil;
import io.vertx.core.http.HttpServerRequest;
import java.util.HexFormat;
import java.util.List;

/** Where a request comes from, as far as limits are concerned. */
final class ClientAddress {
    /** One household is given a whole /64 network of IPv6. */
    private static final int NETWORK_BYTES = 8;

    private ClientAddress() {}

    static String of(HttpServerRequest request, List<String> proxies) {
        return of(
                request.connection().remoteAddress().hostAddress(),
                String.join(",", request.headers().getAll("X-Forwarded-For")),
                proxies);
    }

    /** Each proxy appends whom it heard from, so the list is true from its end back to the first stranger. */
    static String of(String peer, String forwardedFor, List<String> proxies) {
        List<String> trusted = proxies.stream().map(ClientAddress::digits).toList();
        String[] hops = forwardedFor.split(",", -1);
        String client = digits(peer);
        for (int i = hops.length - 1;
                i >= 0 && trusted.contains(client) && !digits(hops[i]).isEmpty();
                i--) {
            client = digits(hops[i]);
        }
        return client.substring(0, Math.min(client.length(), 2 * NETWORK_BYTES));
    }

    /** In hexadecimal, or empty if it is no address. Some proxies add the port. */
    private static String digits(String address) {
        String bare =
                address.strip().replaceFirst("^(\\[.*]|[\\d.]+):\\d+$", "$1").replaceFirst("(?i)^::ffff:(?=.*\\.)", "");
        byte[] bytes = NetUtil.createByteArrayFromIpAddressString(bare);
        return bytes == null ? "" : HexFormat.of().formatHex(bytes);
    }
}
