package org.ridgeline.app.database;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import org.ridgeline.app.settings.DataFolder;
import org.ridgeline.app.settings.Secrets;
import org.ridgeline.model.InputException;

/** A database names files in one data folder, and servers find each other there. So the two must not be mixed with others. */
public final class Installation {
    private Installation() {}

    /** Ties a new database to the folder, and refuses one that is another's. */
    public static void check(DatabaseAddress address, DataFolder data, boolean alone) {
        Optional<String> own = Secrets.read(data.installation());
        try (Connection connection = address.connect();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("select name from installation")) {
            if (row.next()) {
                if (!own.equals(Optional.of(row.getString(1)))) {
                    throw new InputException(
                            data.root().toString(),
                            "the database " + address.url() + " belongs to another data folder",
                            "Name that folder with --data. If it is lost, write " + row.getString(1) + " into "
                                    + data.installation() + ".");
                }
            } else if (!alone) {
                throw new InputException(
                        data.root().toString(),
                        "another Ridgeline server is using this data folder with another database",
                        "Give both the same " + DatabaseAddress.URL_VARIABLE
                                + ", or choose another folder with --data.");
            } else {
                String name = own.orElseGet(Secrets::generate);
                Secrets.write(data.installation(), name);
                try (PreparedStatement insert = connection.prepareStatement("insert into installation values (1, ?)")) {
                    insert.setString(1, name);
                    insert.executeUpdate();
                }
            }
        } catch (SQLException e) {
            throw address.unreachable(e);
        }
    }
}
