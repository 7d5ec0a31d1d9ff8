package org.vaadin.addons.typedrouter.benchmarks;

import com.vaadin.flow.router.QueryParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** From the text of a query to its decoded pairs. Some values have an escape or a plus. */
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 200, time = 20, timeUnit = TimeUnit.MILLISECONDS)
@State(Scope.Thread)
public class QueryParse {
    private static final int QUERIES = 256;

    @Param({"9", "90"})
    public int pairs;

    private final String[] queries = new String[QUERIES];
    private int count;

    @Setup
    public void write() {
        Random random = new Random(1);
        for (int i = 0; i < QUERIES; i++) {
            List<Map.Entry<String, String>> written = new ArrayList<>();
            for (int group = 0; group < pairs / 9; group++) {
                String suffix = group == 0 ? "" : Integer.toString(group);
                SearchSchema.of(Sample.class)
                        .format(Sample.random(random))
                        .pairs()
                        .subList(0, 9)
                        .forEach(pair -> written.add(Map.entry(pair.getKey() + suffix, pair.getValue())));
            }
            SearchParams expected = SearchParams.of(written);
            queries[i] = expected.toString();
            Check.equal("The number of pairs", pairs, expected.size());
            Check.equal("The add-on's pairs", expected, SearchParams.parse(queries[i]));
            Check.equal("Flow's pairs", expected.toQueryParameters(), QueryParameters.fromString(queries[i]));
        }
    }

    @Benchmark
    public SearchParams typed() {
        return SearchParams.parse(queries[count++ & (QUERIES - 1)]);
    }

    @Benchmark
    public QueryParameters stock() {
        return QueryParameters.fromString(queries[count++ & (QUERIES - 1)]);
    }
}
