package org.ridgeline.e2e;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** Plain web hosting: a folder's files below a sub-path, and nothing else. */
final class Hosting implements AutoCloseable {
    private static final String PATH = "/town/";
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    final List<String> served = new CopyOnWriteArrayList<>();
    final List<String> missed = new CopyOnWriteArrayList<>();

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    Hosting(Path folder) throws IOException {
        server.createContext(PATH, exchange -> {
            String name = exchange.getRequestURI().getPath().substring(PATH.length());
            boolean found = Files.isRegularFile(folder.resolve(name));
            (found ? served : missed).add(name);
            exchange.getResponseHeaders()
                    .add(
                            "Content-Type",
                            TYPES.getOrDefault(name.replaceFirst(".*\\.", ""), "application/octet-stream"));
            exchange.sendResponseHeaders(found ? 200 : 404, found ? 0 : -1);
            if (found) {
                Files.copy(folder.resolve(name), exchange.getResponseBody());
            }
            exchange.close();
        });
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + PATH;
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
