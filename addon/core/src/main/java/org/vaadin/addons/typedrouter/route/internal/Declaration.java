package org.vaadin.addons.typedrouter.route.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.KeepAlive;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.MenuOptions;
import org.vaadin.addons.typedrouter.route.ModalContainer;
import org.vaadin.addons.typedrouter.route.RouteCondition;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteHead;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteMatch;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** A route as the application wrote it. Its fields are set only on a fresh copy, so it is immutable to its users. */
public final class Declaration implements RouteNode, Cloneable {

    enum Kind {
        PATH,
        INDEX,
        PATHLESS,
        EXISTING,
        BELOW
    }

    record Load(Class<? extends RouteLoader<?, ?>> type, LoadPolicy options) {}

    final Kind kind;
    final String pattern;

    @Nullable
    Class<? extends Component> view;

    @Nullable
    Class<? extends Record> destination;

    @Nullable
    Forwarding forwarding;

    @Nullable
    Supplier<RouteTree> lazyChildren;

    @Nullable
    Class<? extends Component> pendingView;

    @Nullable
    Class<? extends Component> errorView;

    @Nullable
    Class<? extends Component> notFoundView;

    @Nullable
    Function<RouteMatch, String> title;

    @Nullable
    KeepPolicy keepAlive;

    @Nullable
    Destination background;

    @Nullable
    Class<? extends ModalContainer> container;

    @Nullable
    MenuPolicy menu;

    boolean modal;
    boolean loadsForDocument;
    boolean permanent;
    boolean notFound;
    boolean standalone;
    boolean remembersSearch;

    /** Whether the layout that it is below is to be declared for it, if no tree does that. */
    boolean impliesLayout;

    /** Whether the layout that it is below may be missing. */
    boolean dispensable;

    /** Whether it has any option but a title and a menu item, which is all that an {@code existing} route can have. */
    boolean hasOptions;

    List<RouteNode> children = List.of();
    List<Class<? extends Record>> searches = List.of();
    List<String> retained = List.of();
    List<Class<? extends Record>> retainedRecords = List.of();
    List<Map.Entry<String, Class<? extends Component>>> outlets = List.of();
    List<Class<? extends RouteGuard>> guards = List.of();
    List<ConditionSpec> conditions = List.of();
    List<String> oldPatterns = List.of();
    List<Load> loads = List.of();
    List<Object> meta = List.of();
    List<RouteHead> heads = List.of();

    private Declaration(Kind kind, String pattern) {
        this.kind = kind;
        this.pattern = requireNonNull(pattern, "pattern");
    }

    public static Declaration path(String pattern) {
        return new Declaration(Kind.PATH, pattern);
    }

    public static Declaration index() {
        return new Declaration(Kind.INDEX, "");
    }

    public static Declaration pathless() {
        return new Declaration(Kind.PATHLESS, "");
    }

    public static Declaration existing() {
        return new Declaration(Kind.EXISTING, "");
    }

    public static Declaration below() {
        return new Declaration(Kind.BELOW, "");
    }

    Declaration asDispensable() {
        return copy(next -> next.dispensable = true);
    }

    Declaration implyingLayout() {
        return copy(next -> next.impliesLayout = true);
    }

    public Declaration view(Class<? extends Component> type) {
        return copy(next -> next.view = requireNonNull(type, "view"));
    }

    public Declaration destination(Class<? extends Record> type) {
        return copy(next -> next.destination = requireNonNull(type, "destination"));
    }

    public Declaration redirect(Forwarding target) {
        return copy(next -> next.forwarding = target);
    }

    public Declaration lazy(Supplier<RouteTree> supplier) {
        return copy(next -> next.lazyChildren = requireNonNull(supplier, "children"));
    }

    @Override
    public RouteNode children(RouteNode... more) {
        if (kind == Kind.BELOW) {
            return copy(next -> next.children = plus(children, List.of(more)));
        }
        return option(next -> next.children = plus(children, List.of(more)));
    }

    @Override
    public RouteNode search(Class<? extends Record> search) {
        return option(next -> next.searches = plus(searches, List.of(search)));
    }

    @Override
    public RouteNode retain(String... keys) {
        return option(next -> next.retained = plus(retained, List.of(keys)));
    }

    @Override
    public RouteNode retain(Class<? extends Record> search) {
        return option(next -> next.retainedRecords = plus(retainedRecords, List.of(search)));
    }

    @Override
    public RouteNode outlet(String name, Class<? extends Component> content) {
        return option(next -> next.outlets = plus(outlets, List.of(Map.entry(name, content))));
    }

    @Override
    public RouteNode guard(Class<? extends RouteGuard> guard) {
        return option(next -> next.guards = plus(guards, List.of(guard)));
    }

    @Override
    public RouteNode onlyIf(RouteCondition condition) {
        return onlyIf(new ConditionSpec(null, requireNonNull(condition, "condition")));
    }

    @Override
    public RouteNode onlyIf(Class<? extends RouteCondition> condition) {
        return onlyIf(new ConditionSpec(requireNonNull(condition, "condition"), null));
    }

    private RouteNode onlyIf(ConditionSpec condition) {
        return option(next -> next.conditions = plus(conditions, List.of(condition)));
    }

    @Override
    public RouteNode redirectFrom(String... patterns) {
        return option(next -> next.oldPatterns = plus(oldPatterns, List.of(patterns)));
    }

    @Override
    public RouteNode rememberSearch() {
        return option(next -> next.remembersSearch = true);
    }

    @Override
    public RouteNode standalone() {
        return option(next -> next.standalone = true);
    }

    @Override
    public RouteNode loader(Class<? extends RouteLoader<?, ?>> loader) {
        return loader(loader, LoaderOptions.blocking());
    }

    @Override
    public RouteNode loader(Class<? extends RouteLoader<?, ?>> loader, LoaderOptions options) {
        Load load = new Load(requireNonNull(loader, "loader"), (LoadPolicy) requireNonNull(options, "options"));
        return option(next -> next.loads = plus(loads, List.of(load)));
    }

    @Override
    public RouteNode pendingView(Class<? extends Component> type) {
        return option(next -> next.pendingView = requireNonNull(type, "view"));
    }

    @Override
    public RouteNode errorView(Class<? extends Component> type) {
        return option(next -> next.errorView = requireNonNull(type, "view"));
    }

    @Override
    public RouteNode notFoundView(Class<? extends Component> type) {
        return option(next -> next.notFoundView = requireNonNull(type, "view"));
    }

    @Override
    public RouteNode title(String text) {
        requireNonNull(text, "title");
        return title(match -> text);
    }

    @Override
    public RouteNode title(Function<RouteMatch, String> function) {
        return copy(next -> next.title = requireNonNull(function, "title"));
    }

    @Override
    public RouteNode head(RouteHead head) {
        return option(next -> next.heads = plus(heads, List.of(head)));
    }

    @Override
    public RouteNode loadForDocument() {
        return option(next -> next.loadsForDocument = true);
    }

    @Override
    public RouteNode permanent() {
        return option(next -> next.permanent = true);
    }

    @Override
    public RouteNode notFound() {
        return option(next -> next.notFound = true);
    }

    @Override
    public RouteNode menu(MenuOptions options) {
        return copy(next -> next.menu = (MenuPolicy) requireNonNull(options, "options"));
    }

    @Override
    public RouteNode meta(Object value) {
        return option(next -> next.meta = plus(meta, List.of(value)));
    }

    @Override
    public RouteNode keepAlive() {
        return keepAlive(KeepAlive.always());
    }

    @Override
    public RouteNode keepAlive(KeepAlive policy) {
        return option(next -> next.keepAlive = (KeepPolicy) requireNonNull(policy, "policy"));
    }

    @Override
    public RouteNode modal() {
        return option(next -> next.modal = true);
    }

    @Override
    public RouteNode modal(Destination defaultBackground) {
        return option(next -> next.background = requireNonNull(defaultBackground, "defaultBackground"))
                .modal();
    }

    @Override
    public RouteNode modalContainer(Class<? extends ModalContainer> type) {
        return option(next -> next.container = requireNonNull(type, "container"))
                .modal();
    }

    private Declaration option(Consumer<Declaration> change) {
        return copy(change.andThen(next -> next.hasOptions = true));
    }

    private Declaration copy(Consumer<Declaration> change) {
        try {
            Declaration next = (Declaration) clone();
            change.accept(next);
            return next;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    private static <T> List<T> plus(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
