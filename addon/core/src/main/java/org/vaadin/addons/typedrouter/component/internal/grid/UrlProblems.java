package org.vaadin.addons.typedrouter.component.internal.grid;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.function.SerializableSupplier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.SearchHandle;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.schema.internal.SchemaAccess;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;
import org.vaadin.addons.typedrouter.schema.internal.search.UnreadableToken;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Says what in a URL a list has not used, since a filter that is dropped shows more rows than the link meant. */
@Tag(Tag.DIV)
public final class UrlProblems extends Component {

    private static final long serialVersionUID = 1L;

    /** Anyone can write a link, so it gets no room for a message of its own. */
    private static final int MAX_QUOTED = 30;

    private static final int MAX_LINES = 5;

    /** @param unreadable the keys whose tokens cannot be read */
    private record Problems(List<String> lines, List<String> unreadable) {}

    private final SearchHandle<?> search;
    private final Map<String, SerializableSupplier<List<String>>> ignoredByReason = new LinkedHashMap<>();

    public UrlProblems(SearchHandle<?> search) {
        this.search = search;
        getElement().setAttribute("role", "status");
        Owner.of(this).subscribe(mount -> find(search.owner().mount()), this::show);
    }

    /** Adds values that the record takes but the list does not. */
    public void watch(String reasonKey, SerializableSupplier<List<String>> ignored) {
        ignoredByReason.put(reasonKey, ignored);
    }

    private Problems find(Mount mount) {
        Locale locale = mount.environment().locale();
        UnreadableToken unreadable =
                mount.page().search().unreadable(search.schema().type());
        if (unreadable != null) {
            mount.page().search().noteExplained();
            return new Problems(
                    List.of(Messages.get("token.unreadable", locale)),
                    unreadable.violations().stream().map(UrlViolation::key).toList());
        }
        List<String> lines = new ArrayList<>();
        search.violations()
                .forEach(each -> lines.add(
                        each.key().isEmpty()
                                ? each.message()
                                : each.key() + "=" + shortened(each.value()) + " (" + each.message() + ")"));
        ignoredByReason.forEach((reason, values) ->
                values.get().forEach(value -> lines.add(shortened(value) + " (" + Messages.get(reason, locale) + ")")));
        return new Problems(
                lines.stream()
                        .distinct()
                        .limit(MAX_LINES)
                        .map(line -> Messages.get("grid.ignored", locale, line))
                        .toList(),
                List.of());
    }

    private static String shortened(String value) {
        return value.codePointCount(0, value.length()) > MAX_QUOTED
                ? value.substring(0, value.offsetByCodePoints(0, MAX_QUOTED)) + "\u2026"
                : value;
    }

    private void show(Problems problems) {
        getElement().removeAllChildren();
        for (String line : problems.lines()) {
            Div item = new Div(line);
            item.getElement()
                    .setAttribute(
                            "style",
                            "padding:0.5em 0.75em;overflow-wrap:anywhere;border-inline-start:0.25em solid #c77700;background:rgba(255,170,0,0.14)");
            List<String> keys = problems.unreadable();
            if (!keys.isEmpty()) {
                Link drop = Link.toSearch(Messages.get("token.drop", getLocale()), query -> without(keys, query));
                drop.getElement()
                        .setAttribute("style", "margin-inline-start:0.5em;color:inherit;text-decoration:underline");
                item.add(drop);
            }
            getElement().appendChild(item.getElement());
        }
    }

    private SearchParams without(List<String> keys, SearchParams query) {
        return SearchParams.of(query.pairs().stream()
                .filter(pair -> !keys.contains(Objects.toString(SchemaAccess.keyOf(search.schema(), pair), "")))
                .toList());
    }
}
