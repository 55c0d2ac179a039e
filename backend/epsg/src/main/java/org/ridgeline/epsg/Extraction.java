package org.ridgeline.epsg;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;

/** The database takes seconds to open, and its tables as text milliseconds to search. */
public final class Extraction {
    private static final String DATABASE = "SpatialMetadata";

    private Extraction() {}

    /** Takes the folder of these classes, into which the tables go, and one to unpack the database in. */
    public static void main(String[] arguments) throws IOException, SQLException {
        Path target = Path.of(arguments[0]);
        Path systems = target.resolve("systems.tsv");
        if (Files.exists(systems)
                && Files.getLastModifiedTime(systems)
                                .compareTo(Files.getLastModifiedTime(target.resolve("Extraction.class")))
                        > 0) {
            return;
        }
        Path scratch = Files.createDirectories(Path.of(arguments[1]));
        for (String part : List.of(".data", ".properties", ".script")) {
            copy("/SIS-DATA/Databases/" + DATABASE + part, scratch.resolve(DATABASE + part));
        }
        copy("/org/apache/sis/resources/embedded/LICENSE.txt", target.resolve("LICENSE.txt"));
        try (Connection database =
                DriverManager.getConnection("jdbc:hsqldb:file:" + scratch.resolve(DATABASE), "SA", "")) {
            Register register = new Register(database);
            ShiftTable shifts = new ShiftTable(register);
            Files.writeString(target.resolve("shifts.tsv"), shifts.text());
            Path partial = Files.writeString(scratch.resolve("systems.tsv"), new SystemTable(register, shifts).text());
            Files.move(partial, systems, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static void copy(String resource, Path file) throws IOException {
        try (InputStream in = Objects.requireNonNull(Extraction.class.getResourceAsStream(resource), resource)) {
            Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
