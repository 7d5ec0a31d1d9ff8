package org.vaadin.addons.typedrouter;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row has a statement that compiles, and one that differs only in a type and must not. */
class CompileTimeSafetyTest {

    private static final String SOURCE = """
            import org.vaadin.addons.typedrouter.navigation.*;
            import org.vaadin.addons.typedrouter.route.*;
            import com.vaadin.flow.component.html.Div;
            import com.vaadin.flow.component.textfield.*;

            class Example {
                record Filter(String text, int page) {}
                record Other(int page) {}
                record Products() implements Destination.WithSearch<Filter> {}
                record Product(long id) implements Destination {}
                interface Names extends RouteLoader<Product, String> {}

                void run(Navigator nav, SearchState<Filter> filter) {
                    STATEMENT;
                }
            }
            """;

    @TempDir
    Path output;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            filter.param(Filter::page).set(2)                      | filter.param(Filter::page).set("x")
            filter.param(Filter::page).get()                       | filter.param(Other::page).get()
            filter.param(Filter::page).bind(new IntegerField())    | filter.param(Filter::page).bind(new TextField())
            nav.navigate(new Product(42))                          | nav.navigate(new Product("42"))
            nav.navigate(new Products())                           | nav.navigate(new Other(1))
            nav.navigate(new Products().with(new Filter("", 1)))   | nav.navigate(new Products().with(new Other(1)))
            String name = nav.data(Names.class).get()              | Integer name = nav.data(Names.class).get()
            RouteTree.route(":id", Product.class, Div.class)       | RouteTree.route(":id", Other.class, Div.class)
            """)
    void aWrongTypeDoesNotCompile(String right, String wrong) {
        assertThat(errorsOf(right)).isEmpty();
        assertThat(errorsOf(wrong))
                .singleElement()
                .asString()
                .matches("compiler.err.(prob.found.req|cant.apply.symbols?)");
    }

    private List<String> errorsOf(String statement) {
        JavaFileObject file =
                new SimpleJavaFileObject(URI.create("string:///Example.java"), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                        return SOURCE.replace("STATEMENT", statement);
                    }
                };
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        List<String> options =
                List.of("-proc:none", "-d", output.toString(), "-cp", System.getProperty("java.class.path"));
        ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, diagnostics, options, null, List.of(file))
                .call();
        return diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(Diagnostic::getCode)
                .toList();
    }
}
