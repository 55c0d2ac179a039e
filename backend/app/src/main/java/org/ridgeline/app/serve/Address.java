package org.ridgeline.app.serve;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.ridgeline.model.InputException;

/** Where the server listens. */
public record Address(String host, int port) {
    public Address {
        if (port < 1 || port > 65_535) {
            throw new InputException("--port", port + " is not a port", "Give a number from 1 to 65535.");
        }
    }

    /** Listens there for a moment, so that a mistake is reported before anything slow is started. */
    public void checkFree() {
        try (ServerSocket anyPort = new ServerSocket(0, 1, InetAddress.getByName(host))) {
            new ServerSocket(port, 1, anyPort.getInetAddress()).close();
        } catch (IOException e) {
            String cause = String.valueOf(e.getMessage());
            if (e instanceof BindException && cause.contains("in use")) {
                throw inUse();
            }
            if (cause.contains("denied")) {
                throw new InputException(
                        "--port " + port, "this user may not listen on that port", "Choose one from 1024 up.");
            }
            throw new InputException(
                    "--host " + host,
                    "the server cannot listen there (" + cause + ")",
                    "Give an address of this machine, or 0.0.0.0 for all of them.");
        }
    }

    InputException inUse() {
        return new InputException(
                "Port " + port + " on " + host,
                "it is already in use",
                "Stop the program that uses it, or choose another with --port.");
    }

    /** For a browser on this machine. */
    String url() {
        String name = host.equals("0.0.0.0") || host.equals("::") ? "localhost" : host;
        return "http://" + (name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name) + ":" + port + "/";
    }
}
