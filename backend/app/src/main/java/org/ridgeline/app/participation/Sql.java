package org.ridgeline.app.participation;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hibernate.reactive.mutiny.Mutiny;
import org.ridgeline.app.store.Transactions;

/** The statements that {@link Rows} has no words for. Parameters are numbered, and none is null. */
@Singleton
final class Sql {
    private final Transactions transactions;

    Sql(Transactions transactions) {
        this.transactions = transactions;
    }

    <T> List<T> page(Class<T> type, String clauses, int offset, int limit, Object... parameters) {
        return transactions.run(session -> bind(
                        session.createSelectionQuery("from " + type.getSimpleName() + " c " + clauses, type),
                        parameters)
                .setFirstResult(offset)
                .setMaxResults(limit)
                .getResultList());
    }

    /** Select at least two columns. */
    List<Object[]> select(String sql, Object... parameters) {
        return transactions.run(session ->
                bind(session.createNativeQuery(sql, Object[].class), parameters).getResultList());
    }

    /** The rows of a query for a text and a count. */
    Map<String, Long> counts(String sql, Object... parameters) {
        return select(sql, parameters).stream().collect(Collectors.toMap(row -> (String) row[0], row -> (Long) row[1]));
    }

    /** Returns how many rows it touched, once that is on the disk. */
    int execute(String sql, Object... parameters) {
        return transactions.run(session -> {
            Mutiny.Query<Object> query = session.createNativeQuery(sql);
            bind(query, parameters);
            return query.executeUpdate();
        });
    }

    private static <T> Mutiny.SelectionQuery<T> bind(Mutiny.SelectionQuery<T> query, Object... parameters) {
        for (int i = 0; i < parameters.length; i++) {
            query.setParameter(
                    i + 1, parameters[i] instanceof String text ? Transactions.storable(text) : parameters[i]);
        }
        return query;
    }
}
