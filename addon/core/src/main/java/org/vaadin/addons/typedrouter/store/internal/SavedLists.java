package org.vaadin.addons.typedrouter.store.internal;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * All that one owner has saved about lists. It is one text in the store, so that its limits and its one default for each list hold whatever is saved
 * at once.
 *
 * @param widths in pixels, the most recently changed last
 */
public record SavedLists(List<SavedView> views, List<Width> widths) {

    public static final SavedLists NONE = new SavedLists(List.of(), List.of());

    static final int MAX_VIEWS = 100;
    private static final int MAX_WIDTHS = 500;
    private static final int MAX_QUERY = 8_000;
    private static final Pattern VISIBLE = Pattern.compile("[\\p{L}\\p{N}\\p{P}\\p{S}]");

    /** The width of a column. */
    public record Width(String list, String column, int pixels) {

        static Width parse(String text) {
            SearchParams parts = SearchParams.parse(text);
            return new Width(
                    parts.get("list").orElseThrow(),
                    parts.get("column").orElseThrow(),
                    Integer.parseInt(parts.get("px").orElseThrow()));
        }

        String format() {
            return SearchParams.of("list", list, "column", column, "px", Integer.toString(pixels))
                    .toQueryString();
        }
    }

    static SavedLists parse(@Nullable String text) {
        SearchParams parts = Formats.parse(text);
        return new SavedLists(
                parts.getAll("view").stream().map(SavedView::parse).toList(),
                parts.getAll("width").stream().map(Width::parse).toList());
    }

    String format() {
        return Formats.format(Stream.concat(
                views.stream().map(view -> Map.entry("view", view.format())),
                widths.stream().map(width -> Map.entry("width", width.format()))));
    }

    public List<SavedView> viewsOf(String list) {
        return views.stream().filter(view -> view.list().equals(list)).toList();
    }

    /** Adds a view. One that comes back after it was deleted stays the default only if no other has become that. */
    public SavedLists with(SavedView view) {
        if (views.size() >= MAX_VIEWS || view.query().length() > MAX_QUERY) {
            throw new NotStored(views.size() >= MAX_VIEWS ? "views.tooMany" : "token.tooLarge");
        }
        boolean hasDefault = viewsOf(view.list()).stream().anyMatch(SavedView::isDefault);
        SavedView added = view.with(freeName(view, view.name()), hasDefault ? "" : view.defaultAt());
        return new SavedLists(Stream.concat(views.stream(), Stream.of(added)).toList(), widths);
    }

    public SavedLists without(SavedView view) {
        return new SavedLists(
                views.stream().filter(each -> !each.id().equals(view.id())).toList(), widths);
    }

    public SavedLists renaming(SavedView view, String name) {
        String free = freeName(view, name);
        return changing(view, each -> each.id().equals(view.id()) ? each.with(free, each.defaultAt()) : each);
    }

    /** Makes a view its list's default at a route or, for an empty pattern, leaves the list with none. */
    public SavedLists withDefault(SavedView view, String pattern) {
        return changing(view, each -> each.with(each.name(), each.id().equals(view.id()) ? pattern : ""));
    }

    private SavedLists changing(SavedView view, UnaryOperator<SavedView> inItsList) {
        if (!has(view)) {
            throw new NotStored("views.gone");
        }
        return new SavedLists(
                views.stream()
                        .map(each -> each.list().equals(view.list()) ? inItsList.apply(each) : each)
                        .toList(),
                widths);
    }

    boolean has(SavedView view) {
        return views.stream().anyMatch(each -> each.id().equals(view.id()));
    }

    private String freeName(SavedView view, String typed) {
        String name = typed.strip();
        if (!VISIBLE.matcher(name).find() || name.length() > SavedView.MAX_NAME) {
            throw new NotStored("views.badName");
        }
        if (viewsOf(view.list()).stream()
                .anyMatch(other -> !other.id().equals(view.id()) && other.name().equalsIgnoreCase(name))) {
            throw new NotStored("views.nameTaken");
        }
        return name;
    }

    public SavedLists with(Width width) {
        List<Width> others = widths.stream()
                .filter(other ->
                        !other.list().equals(width.list()) || !other.column().equals(width.column()))
                .toList();
        return new SavedLists(
                views,
                Stream.concat(others.stream().skip(Math.max(0, others.size() + 1 - MAX_WIDTHS)), Stream.of(width))
                        .toList());
    }
}
