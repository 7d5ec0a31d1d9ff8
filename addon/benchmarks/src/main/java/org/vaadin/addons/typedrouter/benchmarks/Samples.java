package org.vaadin.addons.typedrouter.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;

/** The time of each iteration of a run, by the name of what it measured. */
final class Samples {

    /** The benchmarks whose sides take {@link Turns}, with those in their order. */
    private static final Map<String, List<String>> TURNS = Map.of(
            "SearchWrite.inTurns",
            SearchWrite.SIDES,
            "Navigate.inTurns",
            Navigate.SIDES,
            "SearchWrite.securedInTurns",
            SearchWrite.SECURED_SIDES,
            "Navigate.securedInTurns",
            Navigate.SECURED_SIDES,
            "Match.inTurns",
            Match.SIDES,
            "Document.inTurns",
            Document.SIDES,
            "Bystander.inTurns",
            Bystander.SIDES,
            "Invalidate.inTurns",
            Invalidate.SIDES,
            "Sitemaps.inTurns",
            Sitemaps.SIDES);

    private final Map<String, List<Double>> micros = new TreeMap<>();

    Samples(Collection<RunResult> results) {
        for (RunResult result : results) {
            String name = nameOf(result);
            List<String> sides = TURNS.getOrDefault(name, List.of(name));
            for (BenchmarkResult fork : result.getBenchmarkResults()) {
                List<IterationResult> iterations = List.copyOf(fork.getIterationResults());
                for (int i = 0; i < iterations.size() - iterations.size() % sides.size(); i++) {
                    micros.computeIfAbsent(sides.get(i % sides.size()), side -> new ArrayList<>())
                            .add(iterations.get(i).getPrimaryResult().getScore());
                }
            }
        }
    }

    /** Adds a time that has been measured elsewhere. */
    void add(String name, double time) {
        micros.put(name, List.of(time));
    }

    /** Returns the fastest iteration of each. A shared machine only ever adds time, and often for seconds on end. */
    Map<String, Double> fastest() {
        Map<String, Double> fastest = new TreeMap<>();
        micros.forEach((name, times) -> fastest.put(name, Collections.min(times)));
        return fastest;
    }

    /** Returns the median ratio of the rounds if the two took turns, and otherwise that of their fastest iterations. */
    double ratio(String ours, String peer) {
        List<Double> above = requireNonNull(micros.get(ours));
        List<Double> below = requireNonNull(micros.get(peer));
        if (TURNS.values().stream().noneMatch(sides -> sides.contains(ours) && sides.contains(peer))) {
            return Collections.min(above) / Collections.min(below);
        }
        double[] rounds = IntStream.range(0, above.size())
                .mapToDouble(i -> above.get(i) / below.get(i))
                .sorted()
                .toArray();
        return rounds[rounds.length / 2];
    }

    private static String nameOf(RunResult result) {
        StringBuilder name = new StringBuilder(result.getParams()
                .getBenchmark()
                .substring(Samples.class.getPackageName().length() + 1));
        for (String key : result.getParams().getParamsKeys()) {
            name.append(':').append(result.getParams().getParam(key));
        }
        return name.toString();
    }
}
