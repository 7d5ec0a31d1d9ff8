package org.vaadin.addons.typedrouter.spring;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcConnectionPool;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

class H2StoreTest extends StoreContract {

    @TempDir
    Path folder;

    private final JdbcDataSource file = new JdbcDataSource();
    private JdbcConnectionPool pool;

    /** Its connections do not commit by themselves, as in many a pool. */
    @BeforeEach
    void create() {
        file.setURL("jdbc:h2:" + folder.resolve("db") + ";AUTOCOMMIT=OFF;LOCK_TIMEOUT=10000");
        pool = JdbcConnectionPool.create(file);
        new JdbcStateStore(pool).createTable();
    }

    @AfterEach
    void shutDown() throws SQLException {
        try (Connection connection = file.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("shutdown");
        }
    }

    @Override
    DataSource database() {
        return pool;
    }

    @Override
    void restartDatabase() throws SQLException {
        shutDown();
        pool = JdbcConnectionPool.create(file);
    }
}
