package org.ridgeline.app.store;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hibernate.reactive.mutiny.Mutiny;

/**
 * Reads and writes the rows of any table. No read is cut short unless its caller names a {@link Page}.
 *
 * <p>Clauses are HQL, in which the row is called {@code r}. Parameters are numbered, and none is null.
 */
@Singleton
public final class Rows {
    private final Transactions transactions;

    Rows(Transactions transactions) {
        this.transactions = transactions;
    }

    public <T> List<T> all(Class<T> type, String clauses, Object... parameters) {
        return page(type, Page.ALL, clauses, parameters);
    }

    public <T> Optional<T> first(Class<T> type, String clauses, Object... parameters) {
        return page(type, new Page(0, 1), clauses, parameters).stream().findFirst();
    }

    /** The clauses must give an order, or pages may overlap. */
    public <T> List<T> page(Class<T> type, Page page, String clauses, Object... parameters) {
        return transactions.run(session -> bind(session.createSelectionQuery(from(type, clauses), type), parameters)
                .setFirstResult(page.offset())
                .setMaxResults(page.limit())
                .getResultList());
    }

    public long count(Class<?> type, String clauses, Object... parameters) {
        return transactions.run(session -> bind(
                        session.createSelectionQuery("select count(*) " + from(type, clauses), Long.class), parameters)
                .getSingleResult());
    }

    /** Whether any row holds an id in a JSON column. */
    public boolean mentions(String entity, String column, String id) {
        return transactions.run(session -> session.createSelectionQuery(
                                "select count(*) from " + entity + " where " + column + " like ?1", Long.class)
                        .setParameter(1, "%\"" + id + "\"%")
                        .getSingleResult())
                > 0;
    }

    /** Inserts all or none. */
    public void insert(Object... rows) {
        transactions.run(session -> session.insertAll(rows));
    }

    /** Runs an update or a delete in HQL, and returns how many rows it touched. */
    public int change(String statement, Object... parameters) {
        return transactions.run(session -> {
            Mutiny.MutationQuery query = session.createMutationQuery(statement);
            for (int i = 0; i < parameters.length; i++) {
                query.setParameter(i + 1, storable(parameters[i]));
            }
            return query.executeUpdate();
        });
    }

    /** For what HQL has no words for. Select at least two columns. */
    public List<Object[]> selectSql(String sql, Object... parameters) {
        return transactions.run(session ->
                bind(session.createNativeQuery(sql, Object[].class), parameters).getResultList());
    }

    /** The rows of a query for a text and a count. */
    public Map<String, Long> countsSql(String sql, Object... parameters) {
        return selectSql(sql, parameters).stream()
                .collect(Collectors.toMap(row -> (String) row[0], row -> (Long) row[1]));
    }

    /** Returns how many rows it touched, once that is on the disk. */
    public int changeSql(String sql, Object... parameters) {
        return transactions.run(session -> {
            Mutiny.Query<Object> query = session.createNativeQuery(sql);
            bind(query, parameters);
            return query.executeUpdate();
        });
    }

    private static String from(Class<?> type, String clauses) {
        return "from " + type.getSimpleName() + " r " + clauses;
    }

    private static <T> Mutiny.SelectionQuery<T> bind(Mutiny.SelectionQuery<T> query, Object... parameters) {
        for (int i = 0; i < parameters.length; i++) {
            query.setParameter(i + 1, storable(parameters[i]));
        }
        return query;
    }

    private static Object storable(Object parameter) {
        return parameter instanceof String text ? Transactions.storable(text) : parameter;
    }
}
