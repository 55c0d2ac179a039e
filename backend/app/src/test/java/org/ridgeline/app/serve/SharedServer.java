package org.ridgeline.app.serve;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.ridgeline.app.Sheds;
import org.ridgeline.app.settings.DataFolder;
import org.ridgeline.model.files.DiskFiles;

/**
 * One server for all the tests that need not stop it. It was given {@link #SIDE} squared sheds, which became the dataset
 * "sheds": more than the store writes or reads at once. It takes uploads of 1 MB, believes a proxy on this machine, and knows an OpenID provider and a mail server.
 */
record SharedServer(Path folder, ServerProcess process, Api admin, MockProvider provider, GreenMail mail)
        implements AutoCloseable {
    static final int SIDE = 25;
    static final String PASSWORD = "a long password";

    private static final String MAIL_PASSWORD = "a ${strange} $$ one";
    private static final Map<String, Api> STAFF = new ConcurrentHashMap<>();

    /** Gives the server to a test class's constructor. */
    static final class Resolver implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == SharedServer.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return Once.SERVER;
        }
    }

    /** For as long as the JVM lives. With several test processes, JUnit's own stores end with each class. */
    private static final class Once {
        static final SharedServer SERVER = start();

        static {
            Runtime.getRuntime().addShutdownHook(new Thread(SERVER::close));
        }
    }

    private static SharedServer start() {
        try {
            Path folder = Files.createTempDirectory("ridgeline-");
            Sheds.write(folder.resolve("sheds"), SIDE);
            MockProvider provider = new MockProvider();
            GreenMail mail = new GreenMail(patient(new ServerSetup(ServerProcess.freePort(), "127.0.0.1", "smtp")));
            start(mail);
            ServerProcess process = ServerProcess.launch(
                    folder.resolve("my data"),
                    Map.of(
                            "RIDGELINE_ADMIN_TOKEN",
                            ServerProcess.TOKEN,
                            "RIDGELINE_MAX_UPLOAD_MB",
                            "1",
                            "RIDGELINE_PROXIES",
                            "127.0.0.1, ::1",
                            "RIDGELINE_SMTP_URL",
                            "smtp://127.0.0.1:" + mail.getSmtp().getPort(),
                            "RIDGELINE_SMTP_FROM",
                            "Town hall <planning@example.org>",
                            "RIDGELINE_SMTP_USER",
                            "planning",
                            "RIDGELINE_SMTP_PASSWORD",
                            MAIL_PASSWORD,
                            "RIDGELINE_OIDC_ISSUER",
                            provider.issuer(),
                            "RIDGELINE_OIDC_CLIENT_ID",
                            MockProvider.CLIENT,
                            "RIDGELINE_OIDC_CLIENT_SECRET",
                            MockProvider.SECRET),
                    folder.resolve("sheds"),
                    "--crs=" + Sheds.CRS);
            try {
                process.api().awaitState("sheds", "ready");
            } catch (RuntimeException | AssertionError failure) {
                process.close();
                throw failure;
            }
            return new SharedServer(folder, process, process.api(), provider, mail);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ServerSetup patient(ServerSetup setup) {
        setup.setServerStartupTimeout(ServerProcess.PATIENCE.toMillis());
        return setup;
    }

    static void start(GreenMail mail) {
        mail.start();
        mail.setUser("planning@example.org", "planning", MAIL_PASSWORD);
    }

    /** Signed in to the account that has this role, and this name. */
    Api as(String role) {
        return STAFF.computeIfAbsent(role, name -> newAccount(name, role));
    }

    /** Makes an account with {@link #PASSWORD}, and signs in to it. */
    Api newAccount(String name, String role) {
        admin.call(
                        "POST",
                        "accounts",
                        "{'name': '%s', 'password': '%s', 'roles': ['%s']}".formatted(name, PASSWORD, role))
                .text();
        return admin.visitor().signIn(name, PASSWORD);
    }

    DataFolder data() {
        return new DataFolder(folder.resolve("my data"));
    }

    /** Imports four sheds as a private dataset, and returns its id. */
    String importSheds(String name) throws IOException {
        Sheds sheds = Sheds.write(folder.resolve("four"), 2);
        String id = admin.draft(name, sheds.points(), sheds.footprints());
        admin.startImport(id).text();
        admin.awaitState(id, "ready");
        return id;
    }

    @Override
    public void close() {
        process.close();
        provider.close();
        mail.stop();
        DiskFiles.deleteTree(folder);
    }
}
