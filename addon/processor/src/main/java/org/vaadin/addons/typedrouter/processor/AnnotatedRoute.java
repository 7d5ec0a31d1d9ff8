package org.vaadin.addons.typedrouter.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.internal.RouteRules;

/** One {@code @TypedRoute}, and its place among the others. */
final class AnnotatedRoute {

    static final String ANNOTATION = Mirrors.ROOT + "route.TypedRoute";

    static final List<String> LOADERS = List.of("loader", "deferredLoader", "streamedLoader");

    private final TypeElement view;
    private final AnnotationMirror annotation;
    private final boolean isLayout;
    private final Problems problems;
    private final List<AnnotatedRoute> children = new ArrayList<>();
    private @Nullable AnnotatedRoute parent;

    private AnnotatedRoute(TypeElement view, AnnotationMirror annotation, boolean isLayout, Problems problems) {
        this.view = view;
        this.annotation = annotation;
        this.isLayout = isLayout;
        this.problems = problems;
    }

    static Stream<AnnotatedRoute> allOn(TypeElement view, Mirrors mirrors, Problems problems) {
        return annotationsOn(view)
                .map(each -> new AnnotatedRoute(view, each, mirrors.is(view, Mirrors.LAYOUT), problems));
    }

    static boolean isOn(TypeElement type) {
        return annotationsOn(type).findAny().isPresent();
    }

    /** Tells whether all classes that its routes name exist. Another processor may yet generate one, or else the compiler reports it. */
    static boolean isResolved(TypeElement type) {
        return annotationsOn(type)
                .allMatch(each -> type.getSuperclass().getKind() != TypeKind.ERROR
                        && each.getElementValues().values().stream()
                                .flatMap(Mirrors::items)
                                .noneMatch(item -> item instanceof TypeMirror named
                                        ? named.getKind() == TypeKind.ERROR
                                        : item.equals("<error>")));
    }

    private static Stream<AnnotationMirror> annotationsOn(TypeElement type) {
        AnnotationMirror container = Mirrors.annotation(type, ANNOTATION + ".Container");
        return Stream.concat(
                Stream.ofNullable(Mirrors.annotation(type, ANNOTATION)),
                Mirrors.items(container == null ? null : Mirrors.attribute(container, "value"))
                        .filter(AnnotationMirror.class::isInstance)
                        .map(AnnotationMirror.class::cast));
    }

    TypeElement view() {
        return view;
    }

    boolean isLayout() {
        return isLayout;
    }

    /** Tells whether it only wraps its children, and is no page itself. */
    boolean isPathless() {
        return isLayout && text("value").isEmpty() && type("destination") == null;
    }

    /** Returns the parent that it names. Vaadin's own annotation counts too, as a layout that had it must not lose that parent's roles. */
    @Nullable
    TypeElement namedParent() {
        AnnotationMirror vaadins = Mirrors.annotation(view, "com.vaadin.flow.router.ParentLayout");
        return type("parent") != null || vaadins == null
                ? type("parent")
                : Mirrors.items(Mirrors.attribute(vaadins, "value"))
                        .filter(TypeMirror.class::isInstance)
                        .flatMap(value -> Stream.ofNullable(Mirrors.elementOf((TypeMirror) value)))
                        .findFirst()
                        .orElse(null);
    }

    List<AnnotatedRoute> children() {
        return children;
    }

    void setParent(AnnotatedRoute outer) {
        parent = outer;
        outer.children.add(this);
    }

    /** Returns the routes from the outermost down to this one. */
    List<AnnotatedRoute> chain() {
        List<AnnotatedRoute> chain = parent == null ? new ArrayList<>() : parent.chain();
        chain.add(this);
        return chain;
    }

    String text(String attribute) {
        return values(attribute).findFirst().map(String::valueOf).orElse("");
    }

    List<String> texts(String attribute) {
        return values(attribute).map(String::valueOf).toList();
    }

    List<TypeElement> loaders() {
        return LOADERS.stream().flatMap(kind -> types(kind).stream()).toList();
    }

    /** Returns the attribute that names a loader last. */
    String attributeOf(TypeElement loader) {
        return LOADERS.stream().filter(kind -> types(kind).contains(loader)).reduce("", (first, last) -> last);
    }

    boolean hasMenuItem() {
        return flag("menu") || !text("menuIcon").isEmpty() || !text("menuOrder").isEmpty();
    }

    /** Tells whether it says that it has no parent. */
    boolean isStandalone() {
        TypeElement named = namedParent();
        return named != null && named.getQualifiedName().contentEquals("com.vaadin.flow.component.UI");
    }

    boolean flag(String attribute) {
        return values(attribute).anyMatch(Boolean.TRUE::equals);
    }

    @Nullable
    TypeElement type(String attribute) {
        return types(attribute).stream().findFirst().orElse(null);
    }

    /** Leaves out the classes that stand for "none", in case the default was spelled out. */
    List<TypeElement> types(String attribute) {
        return values(attribute)
                .filter(TypeMirror.class::isInstance)
                .map(TypeMirror.class::cast)
                .filter(type -> !Set.of(Mirrors.COMPONENT, Mirrors.ROOT + "route.Destination")
                        .contains(Mirrors.nameOf(type)))
                .flatMap(type -> Stream.ofNullable(Mirrors.elementOf(type)))
                .toList();
    }

    /** Returns the view and all classes that its options name. */
    List<TypeElement> namedTypes() {
        return Stream.concat(
                        Stream.concat(Stream.of(view), loaders().stream()),
                        Stream.of(
                                        "destination",
                                        "guard",
                                        "onlyIf",
                                        "retain",
                                        "pendingView",
                                        "errorView",
                                        "notFoundView",
                                        "head")
                                .flatMap(name -> types(name).stream()))
                .toList();
    }

    private Stream<Object> values(String attribute) {
        return Mirrors.items(Mirrors.attribute(annotation, attribute));
    }

    /** Reports a mistake at an attribute, or at the annotation if that was not given. */
    void refuse(String attribute, String mistake) {
        problems.error(view, annotation, Mirrors.attribute(annotation, attribute), RouteRules.about(this, mistake));
    }

    void warn(String doubt) {
        problems.warning(view, annotation, RouteRules.about(this, doubt));
    }

    @Override
    public String toString() {
        String path = chain().stream().map(route -> route.text("value")).collect(Collectors.joining("/", "/", ""));
        return path.replaceAll("/+", "/").replaceFirst("(?<=.)/$", "") + " (" + view.getQualifiedName() + ")";
    }
}
