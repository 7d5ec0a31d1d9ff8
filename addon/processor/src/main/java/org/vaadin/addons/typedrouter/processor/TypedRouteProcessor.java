package org.vaadin.addons.typedrouter.processor;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Generates a {@code TypedRoutes} class from {@code @TypedRoute} annotations, and checks those and the records that URLs hold. */
public final class TypedRouteProcessor extends AbstractProcessor {

    /** The names of the classes in this compilation. Elements are good for one round only. */
    private final Set<String> compiling = new TreeSet<>();

    private @Nullable ClassOutput output;
    private boolean done;

    /** For the compiler to call. */
    public TypedRouteProcessor() {}

    /**
     * Every compilation counts: one with no annotation in it may have removed the last one, or changed a destination. Gradle sees to that itself, and
     * compiles everything anew for a processor that asks for all annotations.
     */
    @Override
    public Set<String> getSupportedAnnotationTypes() {
        boolean inGradle = isInitialized() && processingEnv.getClass().getName().startsWith("org.gradle.");
        return Set.of(inGradle ? Mirrors.ROOT + "*" : "*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        Mirrors mirrors = new Mirrors(processingEnv);
        if (round.processingOver() || mirrors.find(AnnotatedRoute.ANNOTATION) == null) {
            return false;
        }
        Problems problems = new Problems(processingEnv.getMessager());
        List<TypeElement> fresh = Mirrors.withNested(round.getRootElements()).toList();
        fresh.forEach(type -> compiling.add(type.getQualifiedName().toString()));
        try {
            if (output == null) {
                output = new ClassOutput(processingEnv.getFiler());
            }
            List<TypeElement> known = Stream.concat(compiling.stream(), output.usersOfTheRouter().stream())
                    .distinct()
                    .sorted()
                    .flatMap(name -> Stream.ofNullable(mirrors.find(name)))
                    .toList();
            new RecordChecks(mirrors, new Codecs(mirrors, known), problems).check(withSource(fresh, output));
            if (done) {
                fresh.stream()
                        .filter(AnnotatedRoute::isOn)
                        .forEach(view -> problems.error(
                                view,
                                null,
                                null,
                                "This class was generated after the routes were. Declare its route in a TypedRoutes."));
            } else if (known.stream().allMatch(AnnotatedRoute::isResolved)) {
                done = true;
                generate(known, mirrors, problems, output);
            }
        } catch (IOException e) {
            processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, "The routes could not be generated: " + e);
        }
        return false;
    }

    private List<TypeElement> withSource(List<TypeElement> types, ClassOutput classes) {
        return types.stream()
                .filter(type -> !classes.isOnlyOfferedAgain(
                        processingEnv.getElementUtils().getBinaryName(type).toString()))
                .toList();
    }

    private void generate(List<TypeElement> known, Mirrors mirrors, Problems problems, ClassOutput classes)
            throws IOException {
        List<AnnotatedRoute> routes = known.stream()
                .flatMap(type -> AnnotatedRoute.allOn(type, mirrors, problems))
                .toList();
        PathRecords records = new PathRecords(mirrors);
        List<Branch> branches = new Nesting(mirrors, routes).arrange(records);
        branches.forEach(new RouteChecks(mirrors, records, compiling)::check);
        if (!problems.anyError()) {
            classes.register(
                    branches.isEmpty() ? null : new RoutesWriter(processingEnv, classes, routes).write(branches));
        }
    }
}
