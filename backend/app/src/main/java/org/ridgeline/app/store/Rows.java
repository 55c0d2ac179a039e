package org.ridgeline.app.store;

import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hibernate.LockMode;
import org.hibernate.reactive.mutiny.Mutiny;

/**
 * Reads and writes the rows of any table. No read is cut short unless its caller names a {@link Page}.
 *
 * <p>Clauses are HQL, in which the row is called {@code r}. Parameters are numbered, and none is null.
 */
@Singleton
@CheckReturnValue
public final class Rows {
    /** A new transaction for each statement, or the same for all. */
    private interface Scope {
        <T> Uni<T> run(Function<Mutiny.StatelessSession, Uni<T>> work);
    }

    private final Scope scope;
    private final Scope reading;

    @Inject
    Rows(Transactions transactions) {
        scope = transactions::run;
        reading = transactions::read;
    }

    private Rows(Mutiny.StatelessSession session) {
        scope = new Scope() {
            @Override
            public <T> Uni<T> run(Function<Mutiny.StatelessSession, Uni<T>> work) {
                return Uni.createFrom().deferred(() -> work.apply(session));
            }
        };
        reading = scope;
    }

    /** Runs the statements of {@code work}, one after the other, in one transaction. */
    public <T> Uni<T> together(Function<Rows, Uni<T>> work) {
        return scope.run(session -> work.apply(new Rows(session)));
    }

    /** Changes a row, which nobody else can change meanwhile. Empty if there is none of this id. */
    public <T> Uni<Optional<T>> edit(Class<T> type, Object id, Consumer<T> change) {
        return scope.run(session -> session.get(type, storable(id), LockMode.PESSIMISTIC_WRITE)
                .onItem()
                .ifNotNull()
                .call(row -> {
                    change.accept(row);
                    return session.update(row);
                })
                .map(Optional::ofNullable));
    }

    public <T> Uni<List<T>> all(Class<T> type, String clauses, Object... parameters) {
        return page(type, Page.ALL, clauses, parameters);
    }

    public <T> Uni<Optional<T>> first(Class<T> type, String clauses, Object... parameters) {
        return page(type, new Page(0, 1), clauses, parameters)
                .map(found -> found.stream().findFirst());
    }

    /** The clauses must give an order, or pages may overlap. */
    public <T> Uni<List<T>> page(Class<T> type, Page page, String clauses, Object... parameters) {
        return reading.run(session -> bind(session.createSelectionQuery(from(type, clauses), type), parameters)
                .setFirstResult(page.offset())
                .setMaxResults(page.limit())
                .getResultList());
    }

    public Uni<Long> count(Class<?> type, String clauses, Object... parameters) {
        return reading.run(session -> bind(
                        session.createSelectionQuery("select count(*) " + from(type, clauses), Long.class), parameters)
                .getSingleResult());
    }

    /** Whether any row holds an id in a JSON column. */
    public Uni<Boolean> mentions(String entity, String column, String id) {
        return reading.run(session -> session.createSelectionQuery(
                                "select count(*) from " + entity + " where " + column + " like ?1", Long.class)
                        .setParameter(1, "%\"" + id + "\"%")
                        .getSingleResult())
                .map(count -> count > 0);
    }

    /** Inserts all or none. */
    public Uni<Void> insert(Object... rows) {
        return scope.run(session -> session.insertAll(rows));
    }

    /** Runs an update or a delete in HQL, and returns how many rows it touched. */
    public Uni<Integer> change(String statement, Object... parameters) {
        return scope.run(session ->
                bind(session.createMutationQuery(statement), parameters).executeUpdate());
    }

    /** For what HQL has no words for. Select at least two columns. */
    public Uni<List<Object[]>> selectSql(String sql, Object... parameters) {
        return reading.run(session ->
                bind(session.createNativeQuery(sql, Object[].class), parameters).getResultList());
    }

    /** The rows of a query for a text and a count. */
    public Uni<Map<String, Long>> countsSql(String sql, Object... parameters) {
        return selectSql(sql, parameters)
                .map(found -> found.stream().collect(Collectors.toMap(row -> (String) row[0], row -> (Long) row[1])));
    }

    /** Returns how many rows it touched, once that is on the disk. */
    public Uni<Integer> changeSql(String sql, Object... parameters) {
        return scope.run(
                session -> bind(session.createNativeQuery(sql), parameters).executeUpdate());
    }

    private static String from(Class<?> type, String clauses) {
        return "from " + type.getSimpleName() + " r " + clauses;
    }

    private static <Q extends Mutiny.AbstractQuery> Q bind(Q query, Object... parameters) {
        for (int i = 0; i < parameters.length; i++) {
            query.setParameter(i + 1, storable(parameters[i]));
        }
        return query;
    }

    private static Object storable(Object parameter) {
        return parameter instanceof String text ? Transactions.storable(text) : parameter;
    }
}
