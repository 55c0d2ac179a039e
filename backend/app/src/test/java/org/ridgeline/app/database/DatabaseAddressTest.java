package org.ridgeline.app.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.model.InputException;

class DatabaseAddressTest {
    @Test
    void readsAFullUrl() {
        assertThat(DatabaseAddress.parse(" postgres://a%40b:p+w%25@x@my_db:6543/city?sslmode=require\n", null))
                .isEqualTo(new DatabaseAddress("my_db", 6543, "city", "a@b", "p+w%@x", "require"));
    }

    @Test
    void takesThePasswordApartAndNeverShowsIt() {
        DatabaseAddress address = DatabaseAddress.parse("postgresql://me@[::1]/city", "100%");

        assertThat(address).isEqualTo(new DatabaseAddress("[::1]", 5432, "city", "me", "100%", "disable"));
        assertThat(address).hasToString("postgresql://[::1]:5432/city");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mysql://me:hush@localhost/city",
                "postgresql://localhost/city",
                "postgresql://me:hush@localhost",
                "postgresql://me:hush%@localhost/city",
                "postgresql://me:hush@localhost:99999/city",
                "postgresql://me:hush@localhost/city?sslmode=sometimes"
            })
    void refusesWithTheRightForm(String url) {
        assertThatThrownBy(() -> DatabaseAddress.parse(url, null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("postgresql://USER:PASSWORD@HOST:PORT/DATABASE")
                .hasMessageNotContaining("hush");
    }
}
