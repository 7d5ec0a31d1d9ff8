package org.vaadin.addons.typedrouter.spring;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.postgresql.ds.PGSimpleDataSource;

/** Starts a PostgreSQL of its own in a temporary folder. {@code POSTGRES_BIN} names the folder of its programs. */
class PostgresStoreIT extends StoreContract {

    @TempDir
    static Path folder;

    private static final PGSimpleDataSource DATABASE = new PGSimpleDataSource();

    @BeforeAll
    static void start() throws Exception {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Path data = Files.createDirectory(folder.resolve("data"));
        if (isRoot()) {
            Files.setOwner(
                    data, data.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
        }
        String password = UUID.randomUUID().toString();
        Files.writeString(folder.resolve("password"), password);
        run(
                "initdb",
                "--no-sync",
                "--auth=scram-sha-256",
                "--pwfile=password",
                "--username=test",
                "--encoding=UTF8",
                "--locale=C");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            DATABASE.setURL("jdbc:postgresql://127.0.0.1:" + free.getLocalPort() + "/postgres");
            Files.writeString(
                    data.resolve("postgresql.conf"),
                    "\nport=" + free.getLocalPort()
                            + "\nlisten_addresses='127.0.0.1'\nunix_socket_directories=''\nfsync=off\n",
                    StandardOpenOption.APPEND);
        }
        DATABASE.setUser("test");
        DATABASE.setPassword(password);
        run("pg_ctl", "start", "--wait", "--log=data/log");
        new JdbcStateStore(DATABASE).createTable();
        new JdbcStateStore(DATABASE).createTable();
    }

    @AfterAll
    static void stop() throws Exception {
        run("pg_ctl", "stop", "--wait", "--mode=fast");
    }

    @Override
    DataSource database() {
        return DATABASE;
    }

    @Override
    void restartDatabase() throws Exception {
        run("pg_ctl", "restart", "--wait", "--mode=fast", "--log=data/log");
    }

    @Test
    void noTableIsMadeUnaskedInADatabaseThatIsNotEmbedded() {
        assertThat(new JdbcStateStore(DATABASE).isEmbedded()).isFalse();
    }

    /** PostgreSQL refuses to run as root. */
    private static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }

    private static void run(String program, String... arguments) throws IOException, InterruptedException {
        String programs = requireNonNull(System.getenv("POSTGRES_BIN"), "POSTGRES_BIN must name the folder of initdb");
        List<String> command = new ArrayList<>(
                isRoot() ? List.of("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups") : List.of());
        command.addAll(List.of(Path.of(programs, program).toString(), "--pgdata=" + folder.resolve("data")));
        command.addAll(List.of(arguments));
        Path output = folder.resolve("output");
        int status = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start()
                .waitFor();
        assertThat(status).as("%s said: %s", program, Files.readString(output)).isZero();
    }
}
