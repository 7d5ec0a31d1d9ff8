package org.vaadin.addons.typedrouter.spring;

import com.vaadin.flow.server.VaadinServiceInitListener;
import java.io.ByteArrayInputStream;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.AnnotatedElement;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.aot.generate.GeneratedFiles;
import org.springframework.aot.generate.GenerationContext;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.TypeReference;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionBuilder;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.vaadin.addons.typedrouter.TypedRoutes;

/**
 * Prepares the application's routes for Spring AOT. It goes by what class files refer to. Asking the trees would make beans at build
 * time, and would miss lazy routes and the records that only a view names.
 */
// Before Spring writes out the bean definitions, to which this adds.
@Order(Ordered.HIGHEST_PRECEDENCE)
final class RoutesAotProcessor implements BeanFactoryInitializationAotProcessor {

    private static final String ROUTER = "org/vaadin/addons/typedrouter/";
    private static final Set<String> INJECTING =
            Set.of("Autowired", "Inject", "Value", "Resource", "PostConstruct", "PersistenceContext");

    @Override
    public BeanFactoryInitializationAotContribution processAheadOfTime(ConfigurableListableBeanFactory beans) {
        List<AppClasses.ClassFile> users = AppClasses.mentioning(ROUTER, beans, packagesOfTrees(beans));
        List<Class<?>> used = referencedBy(users.stream(), beans);
        if (beans instanceof BeanDefinitionRegistry registry) {
            referencedBy(users.stream().filter(file -> file.mentions(ROUTER + "route/RouteNode")), beans).stream()
                    .filter(type -> AppHints.isMadeByTheRouter(type)
                            && needsInjection(type)
                            && beans.getBeanNamesForType(type, true, false).length == 0)
                    .forEach(type -> registry.registerBeanDefinition(
                            type.getName(),
                            BeanDefinitionBuilder.rootBeanDefinition(type)
                                    .setScope(BeanDefinition.SCOPE_PROTOTYPE)
                                    .getBeanDefinition()));
        }
        List<String> withAccessors = users.stream()
                .filter(file -> file.mentions(ROUTER + "schema/Accessor") && file.mentions("$deserializeLambda$"))
                .map(AppClasses.ClassFile::name)
                .toList();
        return (context, code) -> {
            used.forEach(new AppHints(context.getRuntimeHints().reflection())::add);
            registerAccessors(withAccessors, context);
        };
    }

    private static List<String> packagesOfTrees(ConfigurableListableBeanFactory beans) {
        return Stream.<Class<?>>concat(
                        Stream.of(beans.getBeanNamesForType(TypedRoutes.class, true, false))
                                .flatMap(name -> Stream.ofNullable(beans.getType(name, false))),
                        Stream.of(TypedRoutes.Generated.class, VaadinServiceInitListener.class)
                                .flatMap(service -> ServiceLoader.load(service, beans.getBeanClassLoader()).stream())
                                .map(ServiceLoader.Provider::type))
                .filter(type -> TypedRoutes.class.isAssignableFrom(type) && !type.isInterface())
                .map(Class::getPackageName)
                .toList();
    }

    private static List<Class<?>> referencedBy(
            Stream<AppClasses.ClassFile> files, ConfigurableListableBeanFactory beans) {
        return files.flatMap(AppClasses.ClassFile::references)
                .distinct()
                .filter(name -> !name.startsWith("[") && !name.startsWith("java."))
                .flatMap(name -> AppClasses.load(name, beans))
                .toList();
    }

    /** In AOT mode, Spring fills the fields of beans only. Any other class would be made with them null. */
    private static boolean needsInjection(Class<?> type) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(each -> Stream.<AnnotatedElement>concat(
                        Stream.of(each.getDeclaredFields()), Stream.of(each.getDeclaredMethods())))
                .flatMap(member -> Stream.of(member.getAnnotations()))
                .anyMatch(annotation ->
                        INJECTING.contains(annotation.annotationType().getSimpleName()));
    }

    /** A reference such as {@code Filter::page} is read in its serialized form. Spring 6 has no hint for that, so GraalVM is told directly. */
    private static void registerAccessors(List<String> classNames, GenerationContext context) {
        classNames.forEach(name -> context.getRuntimeHints()
                .reflection()
                .registerType(
                        TypeReference.of(name),
                        hint -> hint.withMethod(
                                "$deserializeLambda$",
                                TypeReference.listOf(SerializedLambda.class),
                                ExecutableMode.INVOKE)));
        if (!classNames.isEmpty()) {
            String json = classNames.stream()
                    .map(name -> "{\"name\": \"" + name + "\"}")
                    .collect(Collectors.joining(
                            ", ",
                            "{\"types\": [{\"name\": \"java.lang.invoke.SerializedLambda\"}], \"lambdaCapturingTypes\": [",
                            "]}"));
            // Tests generate several contexts into one folder, and those with the same classes can share a file.
            context.getGeneratedFiles()
                    .handleFile(
                            GeneratedFiles.Kind.RESOURCE,
                            "META-INF/native-image/org.vaadin.addons.typedrouter/accessors-"
                                    + Integer.toHexString(json.hashCode()) + "/serialization-config.json",
                            file -> file.override(
                                    () -> new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8))));
        }
    }
}
