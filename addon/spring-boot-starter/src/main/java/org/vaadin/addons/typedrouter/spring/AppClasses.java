package org.vaadin.addons.typedrouter.spring;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.asm.ClassReader;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ClassUtils;

/** Reads the class files of the application's own packages, without loading the classes. */
final class AppClasses {

    /** One class file. */
    static final class ClassFile {
        private static final int CONSTANT_CLASS = 7;

        private final byte[] bytes;

        ClassFile(byte[] bytes) {
            this.bytes = bytes;
        }

        String name() {
            return ClassUtils.convertResourcePathToClassName(new ClassReader(bytes).getClassName());
        }

        boolean mentions(String text) {
            return new String(bytes, StandardCharsets.ISO_8859_1).contains(text);
        }

        /** Returns the names of the classes that it uses, its own among them. */
        Stream<String> references() {
            ClassReader reader = new ClassReader(bytes);
            char[] buffer = new char[reader.getMaxStringLength()];
            return IntStream.range(1, reader.getItemCount())
                    .map(reader::getItem)
                    .filter(offset -> offset > 0 && reader.readByte(offset - 1) == CONSTANT_CLASS)
                    .mapToObj(offset -> ClassUtils.convertResourcePathToClassName(reader.readUTF8(offset, buffer)));
        }
    }

    private AppClasses() {}

    /** Returns those of Spring Boot's packages, and of the other packages given, that have a text in them. */
    static List<ClassFile> mentioning(
            String text, ConfigurableListableBeanFactory beans, Collection<String> otherPackages) {
        Set<String> packages = new TreeSet<>(otherPackages);
        if (AutoConfigurationPackages.has(beans)) {
            packages.addAll(AutoConfigurationPackages.get(beans));
        }
        PathMatchingResourcePatternResolver files = new PathMatchingResourcePatternResolver(beans.getBeanClassLoader());
        List<ClassFile> found = new ArrayList<>();
        try {
            for (String name : packages) {
                if (packages.stream().noneMatch(outer -> name.startsWith(outer + "."))) {
                    // The default package would be the whole class path.
                    for (Resource file : files.getResources(
                            name.isEmpty()
                                    ? "classpath*:*.class"
                                    : "classpath*:" + name.replace('.', '/') + "/**/*.class")) {
                        ClassFile entry = new ClassFile(file.getContentAsByteArray());
                        if (entry.mentions(text)) {
                            found.add(entry);
                        }
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return found;
    }

    /** Loads a class, unless it needs something that the application does not have. */
    static Stream<Class<?>> load(String name, ConfigurableListableBeanFactory beans) {
        try {
            return Stream.of(ClassUtils.forName(name, beans.getBeanClassLoader()));
        } catch (ClassNotFoundException | LinkageError absent) {
            return Stream.empty();
        }
    }
}
