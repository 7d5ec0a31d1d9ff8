package org.vaadin.addons.typedrouter;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaParameterizedType;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.JavaTypeVariable;
import com.tngtech.archunit.core.domain.JavaWildcardType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.CssImport;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import java.io.IOException;
import java.io.ObjectInput;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.typedrouter.navigation.internal.UiRouter;
import org.vaadin.addons.typedrouter.navigation.internal.admission.AccessControl;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Allowed;
import org.vaadin.addons.typedrouter.navigation.internal.admission.EnterEvent;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Caller;
import org.vaadin.addons.typedrouter.navigation.internal.loading.Load;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadRequest;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Lifecycle;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.PageBuilder;
import org.vaadin.addons.typedrouter.route.RouteCondition;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteLoader;

/** The rules that keep the jar small, layered and able to run on Vaadin 24 and 25. */
class ArchitectureTest {

    private static final String ROOT = "org.vaadin.addons.typedrouter";

    /** Each may use only those before it. */
    private static final List<String> LAYERS =
            List.of("url", "schema", "store", "match", "route", "navigation", "component", "flow");

    private static final String ENGINE = ROOT + ".navigation.internal";

    /** The same inside the engine, whose own package wires the parts together. */
    private static final List<String> PARTS = List.of(
            ".environment",
            ".history",
            ".tasks",
            ".loading",
            ".state",
            ".matching",
            ".admission",
            ".view",
            ".pipeline",
            ".document",
            ".handle",
            "");

    /** The same for the packages directly below three others. */
    private static final Map<String, List<String>> SUBPACKAGES = Map.of(
            ROOT + ".schema.internal.",
            List.of("metadata", "reflection", "scalar", "tree", "validation", "inspection", "search"),
            ROOT + ".component.internal.",
            List.of("controls", "link", "menu", "grid", "form", "workspace", "inspector"),
            ROOT + ".flow.",
            List.of("interop", "access", "registry", "navigation", "document", "script"));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    @Test
    void eachPartOfTheEngineHasItsTestsInAPackageOfTheSameName() throws IOException {
        Path tests = Path.of("src/test/java", ENGINE.split("\\.", -1));
        try (Stream<Path> files = Files.walk(tests.getParent())) {
            assertThat(files.filter(file -> file.toString().endsWith("Test.java"))
                            .map(Path::getParent)
                            .distinct())
                    .containsExactlyInAnyOrderElementsOf(PARTS.stream()
                            .map(part -> tests.resolve(part.replace(".", "")))
                            .toList());
        }
    }

    @Test
    void everyClassIsInAKnownLayer() {
        assertThat(CLASSES.stream().map(ArchitectureTest::layer).distinct())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(LAYERS.stream(), Stream.of("")).toList());
    }

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> isOurs(use.getTargetClass()))
                        .filter(use -> rank(use.getTargetClass()) > rank(use.getOriginClass()))
                        // The adapter finds the application's routes by this interface.
                        .filter(use -> !(layer(use.getOriginClass()).equals("flow")
                                && use.getTargetClass().isAssignableTo(TypedRoutes.class)))
                        .map(use -> use.getDescription()))
                .isEmpty();
    }

    @Test
    void aPartOfTheEngineUsesOnlyThoseBeforeIt() {
        List<JavaClass> engine = CLASSES.stream()
                .filter(type -> type.getPackageName().startsWith(ENGINE))
                .toList();
        assertThat(engine.stream().map(ArchitectureTest::part).distinct()).containsExactlyInAnyOrderElementsOf(PARTS);
        assertThat(engine.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass().getPackageName().startsWith(ENGINE))
                        .filter(use ->
                                PARTS.indexOf(part(use.getTargetClass())) > PARTS.indexOf(part(use.getOriginClass())))
                        .map(use -> use.getDescription()))
                .isEmpty();
    }

    @Test
    void aSubpackageUsesOnlyTheSiblingsBeforeIt() {
        SUBPACKAGES.forEach((parent, names) -> {
            List<String> order = names.stream().map(name -> parent + name).toList();
            List<JavaClass> types = CLASSES.stream()
                    .filter(type -> type.getPackageName().startsWith(parent))
                    .toList();
            assertThat(types.stream().map(JavaClass::getPackageName).distinct())
                    .containsExactlyInAnyOrderElementsOf(order);
            assertThat(types.stream()
                            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                            .filter(use -> order.indexOf(use.getTargetClass().getPackageName())
                                    > order.indexOf(use.getOriginClass().getPackageName()))
                            .map(use -> use.getDescription()))
                    .isEmpty();
        });
    }

    @Test
    void loadingKnowsNoHistoryAndNoComponent() {
        noClasses()
                .that()
                .resideInAPackage(ENGINE + ".loading")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(ENGINE + ".history", "com.vaadin.flow.component..")
                .check(CLASSES);
    }

    @Test
    void noPartKnowsTheClassThatWiresThemAndNoneIsKeptInAStaticField() {
        assertThat(CLASSES.get(UiRouter.class).getDirectDependenciesToSelf().stream()
                        .map(use -> use.getOriginClass())
                        .filter(user -> !user.isEquivalentTo(UiRouter.class))
                        .map(ArchitectureTest::layer)
                        .distinct())
                .containsExactly("flow");
        fields().that()
                .areDeclaredInClassesThat()
                .resideInAPackage(ENGINE + "..")
                .and()
                .areStatic()
                .should()
                .beFinal()
                .check(CLASSES);
    }

    @Test
    void noClassOfTheEngineTakesMoreThanTenParts() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.getPackageName().startsWith(ENGINE))
                        .flatMap(type -> type.getConstructors().stream())
                        .filter(constructor -> constructor.getParameters().size() > 10)
                        .map(constructor -> constructor.getFullName()))
                .isEmpty();
    }

    @Test
    void thePipelineAloneWritesTheStateOfAPage() {
        assertThat(usersOf(Page.class, "setState")).containsExactly("Pipeline");
        assertThat(CLASSES.get(Page.class).getField("state").getAccessesToSelf().stream()
                        .filter(access -> access.getAccessType() == JavaFieldAccess.AccessType.SET)
                        .map(access -> access.getOrigin().getName()))
                .containsExactlyInAnyOrder("<init>", "setState");
    }

    @Test
    void theGateAloneAsksAccessControlAndGuards() {
        assertThat(usersOf(AccessControl.class, "ask", "mayRequest")).containsExactly("Admission");
        assertThat(usersOf(EnterEvent.class, "enter")).containsExactly("Admission");
        assertThat(usersOf(RouteGuard.class, "check")).containsExactly("Guards");
        assertThat(usersOf(RouteCondition.class, "holds")).containsExactly("Guards");
        assertThat(usersOf(NavigationAccessControl.class, "checkAccess")).containsExactly("Access");
        assertThat(usersOf(CLASSES.get(ROOT + ".flow.access.Access").reflect(), "allows"))
                .containsExactlyInAnyOrder("UiAdapter", "ChecksWithoutUi");
        assertThat(CLASSES.stream()
                        .filter(type -> !type.isInterface()
                                && (type.isAssignableTo(AccessControl.class) || type.isAssignableTo(EnterEvent.class)))
                        .map(ArchitectureTest::layer)
                        .distinct())
                .containsExactly("flow");
    }

    @Test
    void nothingIsLoadedOrBuiltWithoutTheGatesVerdict() {
        assertThat(usersOf(Allowed.class, "<init>")).containsExactlyInAnyOrder("Admission", "Allowed");
        assertThat(usersOf(LoadRequest.class, "<init>")).containsExactly("Allowed");
        assertThat(usersOf(RouteLoader.class, "load")).containsExactly("Load");
        assertThat(usersOf(Load.class, "<init>", "call")).containsExactly("LoaderRunner");
        assertThat(usersOf(Lifecycle.class, "instantiate")).containsExactly("ShowStep");
        assertThat(CLASSES.get(PageBuilder.class).getConstructors())
                .allMatch(constructor -> constructor.getRawParameterTypes().contains(CLASSES.get(Allowed.class)));
        assertThat(CLASSES.get(Allowed.class).isAssignableTo(Serializable.class))
                .isFalse();
    }

    @Test
    void whoIsAskingIsSettledInOnePlace() {
        assertThat(usersOf(VaadinRequest.class, "getCurrent")).containsExactly("Callers");
        assertThat(usersOf(VaadinService.class, "getCurrentRequest")).isEmpty();
        assertThat(usersOf(Caller.class, "of")).containsExactly("Callers");
    }

    /** Returns the classes that call or refer to some methods of a type or of its subtypes. */
    private static List<String> usersOf(Class<?> owner, String... methods) {
        return CLASSES.stream()
                .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                .filter(use -> List.of(methods).contains(use.getName())
                        && use.getTargetOwner().isAssignableTo(owner))
                .map(use -> outermost(use.getOriginOwner()))
                .distinct()
                .toList();
    }

    @Test
    void whatCanChangeInTheEngineIsPrivate() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.getPackageName().startsWith(ENGINE)
                                && !type.getModifiers().contains(JavaModifier.PRIVATE))
                        .flatMap(type -> type.getFields().stream())
                        .filter(field -> !field.getModifiers().contains(JavaModifier.PRIVATE)
                                && !field.getModifiers().contains(JavaModifier.FINAL))
                        .map(field -> field.getOwner().getSimpleName())
                        .distinct())
                .as("but for the message to the browser, which is data alone")
                .containsExactly("BrowserCommand");
    }

    /** Java reads a record as null wherever it is reached again from inside itself, and a handle leads to its whole UI. */
    @Test
    void noHandleIsASerializableRecord() {
        noClasses()
                .that()
                .resideInAPackage(ENGINE + ".handle")
                .and()
                .areAssignableTo(Serializable.class)
                .should()
                .beRecords()
                .check(CLASSES);
    }

    @Test
    void onlyTheAdapterTouchesFlowsInternals() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".flow..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.vaadin..internal..")
                .orShould()
                .callMethod(UI.class, "getInternals")
                .check(CLASSES);
    }

    @Test
    void noTextCanSelectAClassOrReachJavaDeserialization() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .areAssignableTo(ObjectInput.class)
                .check(CLASSES);
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                        .filter(call ->
                                List.of("forName", "loadClass", "findClass").contains(call.getName()))
                        .map(call -> call.getOrigin().getFullName()))
                .as("the names are a constant, and an annotation that a record's own class file names")
                .containsExactlyInAnyOrder(
                        ROOT + ".schema.internal.validation.Validators.standardFactory()",
                        ROOT
                                + ".schema.internal.validation.KotlinConstraints.isConstraint(java.lang.String, java.lang.Class)");
    }

    @Test
    void theCoreKnowsNoSpring() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "com.vaadin.flow.spring..")
                .check(CLASSES);
    }

    @Test
    void noJsonTypeIsNamedAsVaadin24And25HaveDifferentOnes() {
        String[] json = {"elemental.json", "com.fasterxml.jackson", "tools.jackson"};
        Stream<JavaClass> named = CLASSES.stream()
                .flatMap(type -> Stream.concat(
                        type.getDirectDependenciesFromSelf().stream().map(use -> use.getTargetClass()),
                        type.getCodeUnitAccessesFromSelf().stream()
                                .map(call -> call.getTarget())
                                .flatMap(target -> Stream.concat(
                                        Stream.of(target.getRawReturnType()),
                                        target.getRawParameterTypes().stream()))));
        assertThat(named.map(JavaClass::getName).filter(name -> Stream.of(json).anyMatch(name::startsWith)))
                .isEmpty();
    }

    @Test
    void nothingForcesAFrontendBuild() {
        noClasses()
                .should()
                .beAnnotatedWith(JsModule.class)
                .orShould()
                .beAnnotatedWith(CssImport.class)
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "grid, GridBindings SortBinding RowSelection UrlGrid GridRows OpenRow ColumnLayout ColumnChooser ColumnWidths",
        "tabs, RouteTabs TabBindings Workspace WorkspaceBar",
        "sidenav, SideNavs SideNavLook RouteMenuItem AnnotatedMenuItems"
    })
    void anOptionalComponentIsNamedOnlyByItsOwnHelpers(String component, String helpers) {
        List<String> own = List.of(helpers.split(" "));
        assertThat(CLASSES.stream()
                        .filter(type -> type.getDirectDependenciesFromSelf().stream()
                                .map(use -> use.getTargetClass())
                                .anyMatch(used ->
                                        used.getPackageName().startsWith("com.vaadin.flow.component." + component)
                                                || own.contains(outermost(used))))
                        .map(ArchitectureTest::outermost)
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(own);
    }

    @Test
    void noPublicNameClashesWithOneOfVaadins() {
        List<String> packages = Stream.of(
                        "component",
                        "component.html",
                        "component.page",
                        "component.tabs",
                        "component.sidenav",
                        "component.grid",
                        "router",
                        "server",
                        "server.auth",
                        "function",
                        "dom",
                        "shared",
                        "data.binder",
                        "data.provider",
                        "data.converter")
                .map(name -> "com/vaadin/flow/" + name.replace('.', '/') + "/")
                .toList();
        Predicate<String> taken = name -> packages.stream()
                .anyMatch(folder -> UI.class.getClassLoader().getResource(folder + name + ".class") != null);
        assertThat(List.of("Key", "Location", "Route", "Router")).allMatch(taken);
        assertThat(api().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
                .isNotEmpty()
                .noneMatch(taken);
    }

    @Test
    void noPublicSignatureExposesAnInternalType() {
        List<String> leaks = new ArrayList<>();
        api().forEach(type -> {
            Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                    .map(JavaType::getAllInvolvedRawTypes)
                    .filter(named -> !named.stream().allMatch(ArchitectureTest::mayBeExposed))
                    .forEach(named -> leaks.add(type.getName() + " extends " + named));
            type.getMembers().stream()
                    .filter(ArchitectureTest::isExported)
                    .filter(member ->
                            !member.getAllInvolvedRawTypes().stream().allMatch(ArchitectureTest::mayBeExposed))
                    .forEach(member -> leaks.add(member.getFullName()));
        });
        assertThat(leaks).isEmpty();
    }

    @Test
    void everyFieldOfASerializableClassIsSerializableOrTransient() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.isAssignableTo(Serializable.class) && !type.isEnum())
                        .flatMap(type -> type.getFields().stream())
                        .filter(field -> !Modifier.isStatic(field.reflect().getModifiers()))
                        .filter(field -> !Modifier.isTransient(field.reflect().getModifiers()))
                        .filter(field -> !isSerializable(field.getType()))
                        .map(field ->
                                field.getFullName() + ": " + field.getType().getName()))
                .isEmpty();
    }

    /** A collection counts by its items. A type variable or a wildcard cannot be checked. */
    private static boolean isSerializable(JavaType type) {
        Class<?> raw = type.toErasure().getBaseComponentType().reflect();
        if (type instanceof JavaParameterizedType generic
                && (Collection.class.isAssignableFrom(raw)
                        || Map.class.isAssignableFrom(raw)
                        || raw == Map.Entry.class)) {
            return generic.getActualTypeArguments().stream().allMatch(ArchitectureTest::isSerializable);
        }
        return type instanceof JavaTypeVariable
                || type instanceof JavaWildcardType
                || raw.isPrimitive()
                || Serializable.class.isAssignableFrom(raw);
    }

    private static Stream<JavaClass> api() {
        return CLASSES.stream().filter(ArchitectureTest::mayBeExposed);
    }

    static boolean mayBeExposed(JavaClass type) {
        return !isOurs(type)
                || (!type.getPackageName().contains(".internal")
                        && !layer(type).equals("flow")
                        && type.getModifiers().contains(JavaModifier.PUBLIC)
                        && type.getEnclosingClass()
                                .map(ArchitectureTest::mayBeExposed)
                                .orElse(true));
    }

    private static boolean isExported(JavaMember member) {
        return member.getModifiers().contains(JavaModifier.PUBLIC)
                || member.getModifiers().contains(JavaModifier.PROTECTED);
    }

    private static boolean isOurs(JavaClass type) {
        return type.getPackageName().startsWith(ROOT);
    }

    private static String layer(JavaClass type) {
        return type.getPackageName().substring(ROOT.length()).replaceAll("^\\.(\\w+).*", "$1");
    }

    private static String part(JavaClass type) {
        return type.getPackageName().substring(ENGINE.length());
    }

    private static int rank(JavaClass type) {
        return layer(type).isEmpty() ? LAYERS.size() : LAYERS.indexOf(layer(type));
    }

    private static String outermost(JavaClass type) {
        return type.getEnclosingClass().map(ArchitectureTest::outermost).orElse(type.getSimpleName());
    }
}
