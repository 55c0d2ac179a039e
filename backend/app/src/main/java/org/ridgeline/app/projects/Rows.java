package org.ridgeline.app.projects;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.Transactions;

/** What the planning tables share: queries, random ids, checked names, and JSON that no REST setting can change. */
@Singleton
public final class Rows {
    private static final ObjectMapper JSON = new ObjectMapper()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int LONGEST_NAME = 200;
    private static final int MOST_LISTED = 1000;

    private final Transactions transactions;

    Rows(Transactions transactions) {
        this.transactions = transactions;
    }

    /** Up to 1000 rows, by clauses with numbered parameters. */
    public <T> List<T> select(Class<T> type, String clauses, Object... parameters) {
        return transactions.run(session -> {
            Mutiny.SelectionQuery<T> query =
                    session.createSelectionQuery("from " + type.getSimpleName() + " " + clauses, type);
            for (int i = 0; i < parameters.length; i++) {
                query.setParameter(i + 1, storable(parameters[i]));
            }
            return query.setMaxResults(MOST_LISTED).getResultList();
        });
    }

    /** Whether an entity has a row whose JSON column holds an id. */
    public boolean mentions(String entity, String column, String id) {
        return transactions.run(session -> session.createSelectionQuery(
                                "select count(*) from " + entity + " where " + column + " like ?1", Long.class)
                        .setParameter(1, "%\"" + id + "\"%")
                        .getSingleResult())
                > 0;
    }

    /** Runs an update or a delete, and returns how many rows it touched. */
    public int change(String statement, Object... parameters) {
        return transactions.run(session -> {
            Mutiny.MutationQuery query = session.createMutationQuery(statement);
            for (int i = 0; i < parameters.length; i++) {
                query.setParameter(i + 1, storable(parameters[i]));
            }
            return query.executeUpdate();
        });
    }

    /** Inserts all or none. */
    public void insert(Object... rows) {
        transactions.run(session -> session.insertAll(rows));
    }

    /** One that cannot be guessed. */
    public static String newId() {
        byte[] bytes = new byte[10];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** A name as it is kept; else the request ends with 400. */
    public static String name(@Nullable String typed) {
        String name = typed == null ? "" : typed.replaceAll("\\p{Cntrl}", " ").strip();
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw Problem.badRequest("Give a name of 1 to " + LONGEST_NAME + " characters.");
        }
        return name;
    }

    public static String write(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> T read(String json, TypeReference<T> type) {
        try {
            return JSON.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Object storable(Object parameter) {
        return parameter instanceof String text ? Transactions.storable(text) : parameter;
    }
}
