package org.vaadin.addons.typedrouter.spring;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.store.StateOwner;
import org.vaadin.addons.typedrouter.store.StateStore;
import org.vaadin.addons.typedrouter.store.internal.Digests;

/** The store in a table of the application's database. A digest stands in for the expected text, as not every database compares long ones. */
final class JdbcStateStore implements StateStore {

    static final String SCHEMA = "schema.sql";

    private static final String AT = " where tenant = ? and user_id = ? and state_key = ?";
    private static final int TIMEOUT_SECONDS = 30;

    @FunctionalInterface
    private interface Execution<T> {
        T run(PreparedStatement statement) throws SQLException;
    }

    private final DataSource database;

    JdbcStateStore(DataSource database) {
        this.database = database;
    }

    @Override
    public Optional<String> read(StateOwner owner, String key) {
        return execute(
                "select content from typed_router_state" + AT, List.of(owner.tenant(), owner.user(), key), select -> {
                    try (ResultSet rows = select.executeQuery()) {
                        return rows.next() ? Optional.of(rows.getString(1)) : Optional.empty();
                    }
                });
    }

    @Override
    public boolean replace(
            StateOwner owner, String key, @Nullable String expected, String text, @Nullable Instant expires) {
        List<Object> values = new ArrayList<>(List.of(
                text,
                Digests.of(text),
                expires == null ? Long.MAX_VALUE : expires.getEpochSecond(),
                owner.tenant(),
                owner.user(),
                key));
        if (expected != null) {
            values.add(Digests.of(expected));
        }
        try {
            return 1
                    == execute(
                            expected == null
                                    ? "insert into typed_router_state (content, digest, expires_at, tenant, user_id, state_key) values (?, ?, ?, ?, ?, ?)"
                                    : "update typed_router_state set content = ?, digest = ?, expires_at = ?" + AT
                                            + " and digest = ?",
                            values,
                            PreparedStatement::executeUpdate);
        } catch (IllegalStateException failure) {
            // A key that exists, or a conflict under a strict isolation level: another request was first.
            if (failure.getCause() instanceof SQLException sql
                    && String.valueOf(sql.getSQLState()).matches("23...|40001")) {
                return false;
            }
            throw failure;
        }
    }

    @Override
    public void deleteExpired(Instant now) {
        execute(
                "delete from typed_router_state where expires_at <= ?",
                List.of(now.getEpochSecond()),
                PreparedStatement::executeUpdate);
    }

    /** Tells whether the database is one in this JVM's memory. One that does not answer is not. */
    boolean isEmbedded() {
        try (Connection connection = database.getConnection()) {
            return connection.getMetaData().getURL().startsWith("jdbc:h2:mem:");
        } catch (SQLException down) {
            return false;
        }
    }

    void createTable() {
        try (InputStream file = requireNonNull(JdbcStateStore.class.getResourceAsStream(SCHEMA))) {
            Stream.of(new String(file.readAllBytes(), StandardCharsets.UTF_8).split(";", -1))
                    .filter(statement -> !statement.isBlank())
                    .forEach(statement -> execute(statement, List.of(), PreparedStatement::execute));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each statement is a transaction of its own, whether or not the pool's connections commit by themselves. */
    private <T> T execute(String sql, List<Object> values, Execution<T> execution) {
        try (Connection connection = database.getConnection()) {
            boolean autoCommit = connection.getAutoCommit();
            connection.setAutoCommit(true);
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                statement.setQueryTimeout(TIMEOUT_SECONDS);
                for (int i = 0; i < values.size(); i++) {
                    statement.setObject(i + 1, values.get(i));
                }
                return execution.run(statement);
            } finally {
                connection.setAutoCommit(autoCommit);
            }
        } catch (SQLException failure) {
            throw new IllegalStateException(
                    "The table typed_router_state cannot be used. If it is missing, run org/vaadin/addons/typedrouter/spring/schema.sql from the starter's jar.",
                    failure);
        }
    }
}
