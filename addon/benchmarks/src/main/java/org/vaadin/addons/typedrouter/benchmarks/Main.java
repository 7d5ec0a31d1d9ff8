package org.vaadin.addons.typedrouter.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Runs the benchmarks and writes their results beside the jar: {@code ratios.json}, {@code figures.json} with all times
 * and sizes, and JMH's own {@code jmh.json}. It adds the times in {@code browser.json}, if that is there. With JMH's options it only prints.
 */
public final class Main {
    private record Ratio(String key, String ours, String peer, double target) {}

    private static final List<Ratio> RATIOS = List.of(
            new Ratio("search-write", "SearchWrite.typed:200", "SearchWrite.stock", 0.1),
            new Ratio("search-write-growth", "SearchWrite.typed:2000", "SearchWrite.typed:20", 1.5),
            new Ratio("navigate", "Navigate.typed", "Navigate.stock", 1.0),
            new Ratio("search-write-links", "SearchWrite.typed:links", "SearchWrite.typed:no-links", 1.5),
            new Ratio("search-write-secured", "SearchWrite.typed:links", "SearchWrite.stock:links", 0.1),
            new Ratio("navigate-secured", "Navigate.typed:secured", "Navigate.stock:secured", 1.0),
            new Ratio("stock-navigate", "Navigate.stock:tree", "Navigate.stock", 1.05),
            new Ratio("document", "Document.typed", "Document.plain", 1.05),
            new Ratio("match", "Match.typed:1000", "Match.stock", 0.2),
            new Ratio("match-growth", "Match.typed:10000", "Match.typed:100", 1.5),
            new Ratio("query-parse", "QueryParse.typed:9", "QueryParse.stock:9", 0.33),
            new Ratio("bind-validate", "BindValidate.typed", "BindValidate.springBean", 0.5),
            new Ratio("parallel-loaders", "Loaders.navigate:3", "Loaders.navigate:1", 1.2),
            new Ratio("bystander", "Bystander.page:loaded", "Bystander.page:idle", 1.5),
            new Ratio("invalidate-growth", "Invalidate.running:100", "Invalidate.running:10", 15),
            new Ratio("search-write-nested", "SearchWrite.typed:nested", "SearchWrite.typed:links", 1.5),
            new Ratio("sitemap-repeat", "Sitemaps.repeat", "Sitemaps.first", 0.02),
            new Ratio("click-to-paint", "Browser.click:typed", "Browser.click:stock", 1.05));

    private Main() {}

    public static void main(String[] arguments)
            throws CommandLineOptionException, IOException, RunnerException, URISyntaxException {
        Path folder = Path.of(Main.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .resolve("..")
                .normalize();
        Map<String, Number> bytes = Footprint.measure();
        Samples samples = time(new CommandLineOptions(arguments), folder);
        Path fromBrowser = folder.resolve("browser.json");
        if (arguments.length == 0 && Files.exists(fromBrowser)) {
            new ObjectMapper()
                    .readTree(fromBrowser.toFile())
                    .get("microseconds")
                    .properties()
                    .forEach(time -> samples.add(time.getKey(), time.getValue().asDouble()));
        }
        Map<String, Double> micros = samples.fastest();

        System.out.println();
        bytes.forEach((name, size) -> System.out.printf(Locale.ROOT, "%-30s %,7d bytes%n", name, size));
        System.out.println();
        Map<String, BigDecimal> ratios = new LinkedHashMap<>();
        for (Ratio ratio : RATIOS) {
            Double ours = micros.get(ratio.ours());
            Double peer = micros.get(ratio.peer());
            if (ours != null && peer != null) {
                BigDecimal value = new BigDecimal(samples.ratio(ratio.ours(), ratio.peer()), new MathContext(4));
                ratios.put(ratio.key(), value);
                System.out.printf(
                        Locale.ROOT,
                        "%-20s %6.3f  (fastest: %.3f and %.3f us)  %s %s%n",
                        ratio.key(),
                        value,
                        ours,
                        peer,
                        value.doubleValue() <= ratio.target() ? "within" : "MISSES",
                        ratio.target());
            }
        }
        if (arguments.length == 0) {
            write(folder.resolve("ratios.json"), ratios);
            write(folder.resolve("figures.json"), new TreeMap<>(Map.of("microseconds", micros, "bytes", bytes)));
        }
    }

    private static Samples time(CommandLineOptions given, Path folder) throws RunnerException {
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .parent(given)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MICROSECONDS)
                        .jvmArgsPrepend("-Xms1g", "-Xmx1g", "-XX:+UseG1GC", "-XX:+AlwaysPreTouch")
                        .shouldFailOnError(true)
                        .resultFormat(ResultFormatType.JSON)
                        .result(folder.resolve("jmh.json").toString())
                        .build())
                .run();
        return new Samples(results);
    }

    private static void write(Path file, Object value) throws IOException {
        Files.writeString(
                file, new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n");
        System.out.println("Wrote " + file);
    }
}
