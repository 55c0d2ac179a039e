package org.ridgeline.e2e;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.microsoft.playwright.CLI;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Finds Chromium on PATH, else has Playwright download it, else installs the system's package. */
final class ChromiumInstaller {
    private static final List<String> NAMES = List.of("chromium", "chromium-browser", "google-chrome");
    private static final List<String> PACKAGE_COMMANDS = List.of(
            "apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -qq -y chromium",
            "dnf install -y chromium",
            "apk add chromium");

    private ChromiumInstaller() {}

    /** The program; {@code playwrightsOwn} is where Playwright keeps its download. */
    static Path provide(Path playwrightsOwn) throws IOException, InterruptedException {
        // Two test processes must not install at once.
        try (FileChannel turn = FileChannel.open(Checkout.path("e2e-tests/target/chromium.lock"), CREATE, WRITE)) {
            turn.lock();
            return findOrInstall(playwrightsOwn);
        }
    }

    private static Path findOrInstall(Path playwrightsOwn) throws IOException, InterruptedException {
        Optional<Path> found = onPath(NAMES);
        if (found.isPresent()) {
            return found.get();
        }
        boolean root = System.getProperty("user.name").equals("root");
        if (Files.isExecutable(playwrightsOwn) || (download(root) && Files.isExecutable(playwrightsOwn))) {
            return playwrightsOwn;
        }
        for (String command : PACKAGE_COMMANDS) {
            if (onPath(List.of(command.substring(0, command.indexOf(' ')))).isPresent()) {
                run(root ? List.of("sh", "-c", command) : List.of("sh", "-c", "sudo -n sh -c \"$0\"", command));
                break;
            }
        }
        return onPath(NAMES)
                .orElseThrow(() -> new IllegalStateException("Chromium is not on PATH, and could not be installed: see "
                        + log() + ". Install it, then run the tests again."));
    }

    /** Only root can add the libraries that the download needs. */
    private static boolean download(boolean withLibraries) throws IOException, InterruptedException {
        return playwright("install", "--no-shell", "chromium")
                && (!withLibraries || playwright("install-deps", "chromium"));
    }

    private static boolean playwright(String... arguments) throws IOException, InterruptedException {
        Stream<String> program =
                Stream.of(Checkout.JAVA, "-cp", System.getProperty("java.class.path"), CLI.class.getName());
        return run(Stream.concat(program, Stream.of(arguments)).toList());
    }

    private static Optional<Path> onPath(List<String> names) {
        List<String> folders = List.of(System.getenv("PATH").split(File.pathSeparator));
        return names.stream()
                .flatMap(name -> folders.stream().map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    private static boolean run(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log().toFile()))
                .start();
        process.getOutputStream().close();
        if (process.waitFor(8, TimeUnit.MINUTES)) {
            return process.exitValue() == 0;
        }
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
        return false;
    }

    private static Path log() {
        return Checkout.path("e2e-tests/target/chromium-install.log");
    }
}
