package org.vaadin.addons.typedrouter.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.core.ResolvableType;
import org.springframework.format.datetime.standard.DateTimeFormatterRegistrar;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.validation.DataBinder;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.web.bind.support.BindParamNameResolver;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.SearchResult;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** From decoded pairs to a validated record. Both sides have the same validator. */
@Fork(1)
@Warmup(iterations = 7, time = 1)
@Measurement(iterations = 400, time = 20, timeUnit = TimeUnit.MILLISECONDS)
@State(Scope.Thread)
public class BindValidate {
    private static final int SAMPLES = 256;
    private static final ResolvableType TYPE = ResolvableType.forClass(Sample.class);

    private final LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();

    /** Shared, as in Spring MVC. A binder without one looks for property editors on each call, which is far slower. */
    private final DefaultFormattingConversionService conversions = new DefaultFormattingConversionService();

    private final BindParamNameResolver names = new BindParamNameResolver();
    private final SearchSchema<Sample> schema;
    private final List<Sample> samples = new ArrayList<>();
    private final List<SearchParams> queries = new ArrayList<>();
    private final List<Request> requests = new ArrayList<>();
    private int count;

    /** Has what a servlet request gives a binder: a text for one value, and an array for several. */
    private record Request(Map<String, Object> values) implements DataBinder.ValueResolver {
        static Request of(SearchParams query) {
            Map<String, Object> values = new LinkedHashMap<>();
            for (String key : query.keys()) {
                List<String> all = query.getAll(key);
                values.put(key, all.size() == 1 ? all.get(0) : all.toArray(String[]::new));
            }
            return new Request(values);
        }

        @Override
        public @Nullable Object resolveValue(String name, Class<?> type) {
            return values.get(name);
        }

        @Override
        public Set<String> getNames() {
            return values.keySet();
        }
    }

    public BindValidate() {
        validator.afterPropertiesSet();
        schema = SearchSchema.of(Sample.class, SchemaSettings.defaults().withValidator(validator));
        DateTimeFormatterRegistrar dates = new DateTimeFormatterRegistrar();
        dates.setUseIsoFormat(true);
        dates.registerFormatters(conversions);
        Map<String, Sample.Order> orders =
                Map.of("name", Sample.Order.NAME, "price", Sample.Order.PRICE, "top-rated", Sample.Order.TOP_RATED);
        conversions.addConverter(String.class, Sample.Order.class, orders::get);
    }

    @Setup
    public void write() {
        Random random = new Random(1);
        for (int i = 0; i < SAMPLES; i++) {
            Sample sample = Sample.random(random);
            SearchParams query = SearchParams.parse(schema.format(sample).toString());
            samples.add(sample);
            queries.add(query);
            requests.add(Request.of(query));
            Check.equal("The add-on's result", new SearchResult<>(sample, List.of()), schema.parse(query));
            DataBinder binder = bind(Request.of(query));
            Check.equal("Spring's record", sample, binder.getTarget());
            Check.equal("Spring's errors", List.of(), binder.getBindingResult().getAllErrors());
            binder = bindBean(Request.of(query));
            Check.equal("Spring's bean", sample, ((SampleBean) requireNonNull(binder.getTarget())).toRecord());
            Check.equal("Spring's errors", List.of(), binder.getBindingResult().getAllErrors());
        }
        SearchParams invalid = queries.get(0).with("page", "0").with("max", "0").with("min", "1");
        Check.equal(
                "The add-on's violations", 2, schema.parse(invalid).violations().size());
        Check.equal(
                "Spring's errors",
                2,
                bind(Request.of(invalid)).getBindingResult().getErrorCount());
        Check.equal(
                "Spring's errors",
                2,
                bindBean(Request.of(invalid)).getBindingResult().getErrorCount());
    }

    @Benchmark
    public SearchResult<Sample> typed() {
        return schema.parse(queries.get(next()), Locale.ENGLISH);
    }

    @Benchmark
    public DataBinder springBean() {
        return bindBean(requests.get(next()));
    }

    @Benchmark
    @Measurement(iterations = 100, time = 20, timeUnit = TimeUnit.MILLISECONDS)
    public DataBinder springRecord() {
        return bind(requests.get(next()));
    }

    /** The part that both sides have in common. */
    @Benchmark
    @Measurement(iterations = 100, time = 20, timeUnit = TimeUnit.MILLISECONDS)
    public Object validatorAlone() {
        return validator.validate(samples.get(next()));
    }

    private int next() {
        return count++ & (SAMPLES - 1);
    }

    private DataBinder bindBean(Request request) {
        DataBinder binder = new DataBinder(new SampleBean(), "sample");
        binder.setConversionService(conversions);
        binder.setValidator(validator);
        binder.bind(new MutablePropertyValues(request.values()));
        binder.validate();
        return binder;
    }

    private DataBinder bind(Request request) {
        DataBinder binder = new DataBinder(null, "sample");
        binder.setTargetType(TYPE);
        binder.setNameResolver(names);
        binder.setConversionService(conversions);
        binder.construct(request);
        binder.setValidator(validator);
        binder.validate();
        return binder;
    }
}
