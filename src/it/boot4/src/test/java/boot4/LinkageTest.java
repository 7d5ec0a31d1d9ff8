package boot4;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.asm.ClassWriter;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.spring.TypedRouterAutoConfiguration;
import org.vaadin.addons.typedrouter.testkit.MemoryHistory;

class LinkageTest {

    @ParameterizedTest
    @ValueSource(classes = {TypedRoutes.class, TypedRouterAutoConfiguration.class, MemoryHistory.class})
    void everyReferenceInTheJarResolves(Class<?> inJar) throws Exception {
        List<String> problems = new ArrayList<>();
        Path path = Path.of(
                inJar.getProtectionDomain().getCodeSource().getLocation().toURI());
        try (JarFile jar = new JarFile(path.toFile())) {
            List<JarEntry> classes = jar.stream()
                    .filter(entry -> entry.getName().endsWith(".class"))
                    .toList();
            assertThat(classes).isNotEmpty();
            for (JarEntry entry : classes) {
                problems.addAll(Linkage.problems(jar.getInputStream(entry).readAllBytes()));
                String name = entry.getName().replace(".class", "").replace('/', '.');
                Linkage.unimplemented(Class.forName(name, false, inJar.getClassLoader()))
                        .forEach(method -> problems.add(name + " lacks " + method));
            }
        }
        assertThat(problems).isEmpty();
    }

    @Test
    void aCallThatOnlyVaadin24HasIsFound() {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "Old", null, "java/lang/Object", null);
        MethodVisitor method = writer.visitMethod(Opcodes.ACC_STATIC, "push", "()V", null, null);
        method.visitMethodInsn(
                Opcodes.INVOKEVIRTUAL,
                "com/vaadin/flow/component/page/History",
                "pushState",
                "(Lelemental/json/JsonValue;Ljava/lang/String;)V",
                false);

        assertThat(Linkage.problems(writer.toByteArray()))
                .singleElement()
                .asString()
                .contains("History.pushState");
    }
}
