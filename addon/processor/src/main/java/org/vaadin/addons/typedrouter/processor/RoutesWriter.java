package org.vaadin.addons.typedrouter.processor;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.Generated;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;

/** Writes the tree as one would by hand. */
final class RoutesWriter {

    private static final ClassName TREE = ClassName.get(Mirrors.ROOT + "route", "RouteTree");
    private static final ClassName NODE = TREE.peerClass("RouteNode");
    private static final ClassName LOADER_OPTIONS = TREE.peerClass("LoaderOptions");
    private static final ClassName MENU_OPTIONS = TREE.peerClass("MenuOptions");
    private static final ClassName ROUTES = ClassName.get("org.vaadin.addons.typedrouter", "TypedRoutes", "Generated");
    private static final int MAX_NAMES = 100;

    private final ProcessingEnvironment environment;
    private final Mirrors mirrors;
    private final ClassOutput output;
    private final List<AnnotatedRoute> routes;

    /** The outermost package that has a route, and so one that this module owns. */
    private final String home;

    RoutesWriter(ProcessingEnvironment environment, ClassOutput output, List<AnnotatedRoute> routes) {
        this.environment = environment;
        this.output = output;
        this.routes = routes;
        mirrors = new Mirrors(environment);
        home = routes.stream()
                .map(route -> mirrors.packageOf(route.view()))
                .min(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .orElseThrow();
    }

    static Stream<TypeElement> andEnclosing(TypeElement type) {
        return Stream.<Element>iterate(type, TypeElement.class::isInstance, Element::getEnclosingElement)
                .map(TypeElement.class::cast);
    }

    /** Returns the name of the class that it has written. */
    String write(List<Branch> branches) throws IOException {
        List<CodeBlock> top = new ArrayList<>();
        for (Branch branch : branches) {
            TypeElement layout = branch.handwrittenLayout();
            if (layout == null) {
                top.addAll(nodes(branch.routes()));
            } else {
                top.add(withChildren(
                        reachable(
                                CodeBlock.of("$T.below($T.class)", TREE, ClassName.get(layout)),
                                List.of(layout),
                                branch.routes().get(0)),
                        branch.routes()));
            }
        }
        return save(
                        home,
                        "GeneratedRoutes",
                        type -> type.addJavadoc(
                                        "The routes that this module's views declare. Do not edit it: each build writes it again.\n")
                                .addSuperinterface(ROUTES)
                                .addField(FieldSpec.builder(
                                                long.class,
                                                "serialVersionUID",
                                                Modifier.PRIVATE,
                                                Modifier.STATIC,
                                                Modifier.FINAL)
                                        .initializer("1L")
                                        .build())
                                .addMethod(MethodSpec.methodBuilder("routes")
                                        .addAnnotation(Override.class)
                                        .addModifiers(Modifier.PUBLIC)
                                        .returns(TREE)
                                        .addCode("return $T.of($L);\n", TREE, arguments(top))
                                        .build()))
                .canonicalName();
    }

    private List<CodeBlock> nodes(List<AnnotatedRoute> siblings) throws IOException {
        List<CodeBlock> nodes = new ArrayList<>();
        for (AnnotatedRoute route : siblings) {
            nodes.add(withChildren(reachable(declaration(route), route.namedTypes(), route), route.children()));
        }
        return nodes;
    }

    private CodeBlock withChildren(CodeBlock node, List<AnnotatedRoute> children) throws IOException {
        return children.isEmpty() ? node : CodeBlock.of("$L$>\n.children($L)$<", node, arguments(nodes(children)));
    }

    private static CodeBlock arguments(List<CodeBlock> nodes) {
        return CodeBlock.of("$>\n$L$<", CodeBlock.join(nodes, ",\n"));
    }

    private static CodeBlock declaration(AnnotatedRoute route) {
        boolean isIndex = route.text("value").isEmpty() && !route.isLayout();
        List<CodeBlock> arguments = new ArrayList<>();
        if (!isIndex && !route.isPathless()) {
            arguments.add(CodeBlock.of("$S", route.text("value")));
        }
        Stream.concat(route.types("destination").stream(), Stream.of(route.view()))
                .forEach(type -> arguments.add(CodeBlock.of("$T.class", ClassName.get(type))));

        CodeBlock.Builder code = CodeBlock.builder()
                .add(
                        isIndex ? "$T.index($L)" : route.isPathless() ? "$T.layout($L)" : "$T.route($L)",
                        TREE,
                        CodeBlock.join(arguments, ", "))
                .indent();
        addClasses(route, code, "onlyIf", "guard", "loader");
        for (String mode : List.of("deferred", "streamed")) {
            route.types(mode + "Loader")
                    .forEach(type ->
                            code.add("\n.loader($T.class, $T.$L())", ClassName.get(type), LOADER_OPTIONS, mode));
        }
        addClasses(route, code, "retain", "pendingView", "errorView", "notFoundView");
        route.texts("redirectFrom").forEach(old -> code.add("\n.redirectFrom($S)", old));
        Stream.of("title", "titleKey")
                .filter(option -> !route.text(option).isEmpty())
                .forEach(option -> code.add("\n.$L($S)", option, route.text(option)));
        route.types("head").forEach(type -> code.add("\n.head(new $T())", ClassName.get(type)));
        Stream.of("keepAlive", "rememberSearch", "modal", "loadForDocument", "notFound")
                .filter(route::flag)
                .forEach(option -> code.add("\n.$L()", option));
        if (route.hasMenuItem()) {
            code.add("\n.menu($L)", menuOptions(route));
        }
        if (route.isStandalone()) {
            code.add("\n.standalone()");
        }
        return code.unindent().build();
    }

    private static void addClasses(AnnotatedRoute route, CodeBlock.Builder code, String... options) {
        for (String option : options) {
            route.types(option).forEach(type -> code.add("\n.$L($T.class)", option, ClassName.get(type)));
        }
    }

    private static CodeBlock menuOptions(AnnotatedRoute route) {
        String icon = route.text("menuIcon");
        CodeBlock item = icon.isEmpty()
                ? CodeBlock.of("$T.plain()", MENU_OPTIONS)
                : CodeBlock.of("$T.icon($S)", MENU_OPTIONS, icon);
        return route.text("menuOrder").isEmpty()
                ? item
                : CodeBlock.of("$L.withOrder($L)", item, route.text("menuOrder"));
    }

    /** Moves an expression into a class beside its view, if it names a class that only that package can see. */
    private CodeBlock reachable(CodeBlock node, List<TypeElement> named, AnnotatedRoute route) throws IOException {
        if (named.stream()
                .flatMap(RoutesWriter::andEnclosing)
                .allMatch(type -> type.getModifiers().contains(Modifier.PUBLIC)
                        || mirrors.packageOf(type).equals(home))) {
            return node;
        }
        ClassName part = save(
                mirrors.packageOf(route.view()),
                "Generated" + route.view().getSimpleName() + "Route",
                type -> type.addJavadoc("A route that names classes which only this package can see.\n")
                        .addMethod(MethodSpec.methodBuilder("node")
                                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                                .returns(NODE)
                                .addCode("return $L;\n", node)
                                .build()));
        return CodeBlock.of("$T.node()", part);
    }

    /** Writes a class under a name, or with a number after it if that is taken. */
    private ClassName save(String packageName, String simpleName, UnaryOperator<TypeSpec.Builder> fill)
            throws IOException {
        for (int number = 1; ; number++) {
            ClassName name = ClassName.get(packageName, simpleName + (number == 1 ? "" : number));
            TypeSpec.Builder type =
                    fill.apply(TypeSpec.classBuilder(name).addModifiers(Modifier.PUBLIC, Modifier.FINAL));
            routes.forEach(route -> type.addOriginatingElement(route.view()));
            ModuleElement module =
                    environment.getElementUtils().getModuleOf(routes.get(0).view());
            if (module == null || module.isUnnamed()) {
                type.addAnnotation(AnnotationSpec.builder(Generated.class)
                        .addMember("value", "$S", TypedRouteProcessor.class.getName())
                        .build());
            }
            try {
                if (!output.isTakenElsewhere(name.canonicalName())) {
                    JavaFile.builder(packageName, type.build())
                            .addStaticImport(TREE, "*")
                            .indent("    ")
                            .build()
                            .writeTo(environment.getFiler());
                    return name;
                }
            } catch (FilerException taken) {
                if (number >= MAX_NAMES) {
                    throw taken;
                }
            }
        }
    }
}
