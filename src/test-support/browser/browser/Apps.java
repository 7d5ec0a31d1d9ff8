package browser;

import com.vaadin.flow.server.VaadinServiceInitListener;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.DataNode;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts each application under test once per JVM, in production mode and on a free port. */
public final class Apps {

    private static final List<String> COMMON = List.of(
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--server.shutdown=immediate",
            "--vaadin.productionMode=true",
            "--spring.main.banner-mode=off",
            "--logging.level.root=WARN");

    private static final Map<List<?>, ConfigurableApplicationContext> STARTED = new HashMap<>();

    private Apps() {}

    /** Returns the running application. Other arguments, such as {@code --name=value}, give another instance. */
    public static synchronized ConfigurableApplicationContext context(Class<?> application, String... arguments) {
        return STARTED.computeIfAbsent(List.of(application, List.of(arguments)), key -> start(application, arguments));
    }

    /** Starts an instance that the caller closes. The arguments can name its port. */
    public static ConfigurableApplicationContext start(Class<?> application, String... arguments) {
        boolean namesPort = Stream.of(arguments).anyMatch(each -> each.startsWith("--server.port="));
        return new SpringApplicationBuilder(application)
                .main(application)
                .initializers(Apps::reportErrors)
                .run(Stream.concat(
                                COMMON.stream().filter(each -> !namesPort || !each.startsWith("--server.port=")),
                                Stream.of(arguments))
                        .toArray(String[]::new));
    }

    /** Returns the root of the running application, without a final slash. */
    public static String baseUrl(Class<?> application, String... arguments) {
        var environment = context(application, arguments).getEnvironment();
        return "http://127.0.0.1:" + environment.getRequiredProperty("local.server.port")
                + environment.getProperty("server.servlet.context-path", "");
    }

    /** Runs a class's main method in another JVM, with some entries of this one's class path. */
    public static Process fork(Class<?> main, Predicate<String> entries, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dspring.autoconfigure.exclude="
                        + System.getProperty("spring.autoconfigure.exclude", "").replaceAll("\\s", ""),
                "-cp",
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                        .filter(entries)
                        .collect(Collectors.joining(File.pathSeparator)),
                main.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    private static void reportErrors(ConfigurableApplicationContext context) {
        if (!Engine.readsConsole()) {
            VaadinServiceInitListener reporter = event -> event.addIndexHtmlRequestListener(page -> page.getDocument()
                    .head()
                    .prependElement("script")
                    .appendChild(new DataNode(BlankPage.errorReporter())));
            context.getBeanFactory().registerSingleton("errorReporter", reporter);
        }
    }
}
