package org.vaadin.addons.typedrouter;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.VaadinServletService;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.typedrouter.flow.FlowSetup;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** Starts the add-on against the real jars of releases that it does not support. */
class OldFlowTest {

    /** Runs in the class loader that has the old Flow. */
    public static class Start implements Consumer<Boolean> {
        @Override
        public void accept(Boolean withTree) {
            TypedRoutes routes = () -> RouteTree.of(index(Div.class));
            VaadinServiceInitListener first = withTree ? routes : new FlowSetup();
            first.serviceInit(new ServiceInitEvent(new VaadinServletService() {}));
        }
    }

    @ParameterizedTest
    @CsvSource({"24.4.10, true", "24.4.10, false", "24.8.7, true", "24.8.7, false"})
    @SuppressWarnings("unchecked")
    void theMessageNamesTheVersions(String version, boolean withTree) throws Exception {
        List<URL> classPath = new ArrayList<>();
        classPath.add(Path.of("target", "old-flow", "flow-server-" + version + ".jar")
                .toUri()
                .toURL());
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!entry.contains("flow-server")) {
                classPath.add(Path.of(entry).toUri().toURL());
            }
        }
        try (URLClassLoader old =
                new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Consumer<Boolean> start = (Consumer<Boolean>)
                    old.loadClass(Start.class.getName()).getConstructor().newInstance();
            assertThatThrownBy(() -> start.accept(withTree))
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContainingAll("Flow " + version, "needs Vaadin 24.9 or 25");
        }
    }
}
