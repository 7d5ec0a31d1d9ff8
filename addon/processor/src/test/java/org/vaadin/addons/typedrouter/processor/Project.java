package org.vaadin.addons.typedrouter.processor;

import com.google.testing.compile.JavaFileObjects;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.RouteUrls;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Sources, and the folder that builds of them share. */
final class Project {

    private static final String IMPORTS = Stream.of(
                    "com.vaadin.flow.component.UI",
                    "com.vaadin.flow.component.html.Div",
                    "com.vaadin.flow.router.RouterLayout",
                    "jakarta.validation.constraints.*",
                    "java.time.*",
                    "java.util.*",
                    "org.jspecify.annotations.*",
                    "org.vaadin.addons.typedrouter.route.*",
                    "org.vaadin.addons.typedrouter.schema.*")
            .map(name -> "import " + name + ";")
            .collect(Collectors.joining());

    private final Path classes;
    private final List<Path> others;

    Project(Path folder, Project... dependencies) throws IOException {
        classes = Files.createDirectories(folder.resolve("classes"));
        others = Stream.of(dependencies).map(project -> project.classes).toList();
    }

    /** Makes a source file whose first line of code is its line 1. */
    static JavaFileObject source(String name, String code) {
        return JavaFileObjects.forSourceString(
                name, "package " + name.substring(0, name.lastIndexOf('.')) + ";" + IMPORTS + code);
    }

    Path classes() {
        return classes;
    }

    /** Compiles beside what earlier builds have left, and returns the errors and warnings. */
    List<String> build(JavaFileObject... sources) throws IOException {
        return build(List.of(new TypedRouteProcessor()), sources);
    }

    List<String> build(List<Processor> processors, JavaFileObject... sources) throws IOException {
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        String classPath = Stream.concat(
                        Stream.concat(Stream.of(classes), others.stream()).map(Path::toString),
                        Stream.of(System.getProperty("java.class.path")))
                .collect(Collectors.joining(File.pathSeparator));
        JavaCompiler.CompilationTask task = ToolProvider.getSystemJavaCompiler()
                .getTask(
                        null,
                        null,
                        diagnostics,
                        List.of(
                                "-d",
                                classes.toString(),
                                "-s",
                                Files.createDirectories(classes.resolveSibling("generated"))
                                        .toString(),
                                "-cp",
                                classPath),
                        null,
                        List.of(sources));
        task.setProcessors(processors);
        task.call();
        return diagnostics.getDiagnostics().stream()
                .filter(each -> each.getKind() != Diagnostic.Kind.NOTE)
                .map(each -> each.getMessage(Locale.ENGLISH))
                .toList();
    }

    <T> T running(Callable<T> code) throws Exception {
        List<URL> urls = new ArrayList<>();
        for (Path folder : Stream.concat(Stream.of(classes), others.stream()).toList()) {
            urls.add(folder.toUri().toURL());
        }
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), before)) {
            thread.setContextClassLoader(loader);
            return code.call();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    static Class<?> load(String name) throws ClassNotFoundException {
        return Thread.currentThread().getContextClassLoader().loadClass(name);
    }

    /** Returns the views that the generated routes have for a path, outermost first. */
    String viewsAt(String path, RouteTree... handwritten) throws Exception {
        return running(() -> RouteUrls.of(Stream.concat(Stream.of(TypedRoutes.generated()), Stream.of(handwritten))
                        .toArray(RouteTree[]::new))
                .match(AppUrl.parse(path))
                .stream()
                .flatMap(match -> match.view().stream())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(" ")));
    }
}
