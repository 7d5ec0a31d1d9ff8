package org.vaadin.addons.typedrouter.component.internal.inspector;

import com.vaadin.flow.component.Component;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.component.internal.inspector.InspectorSection.Row;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterUrls;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.schema.SearchResult;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.internal.SchemaAccess;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Says, for the inspector, why a URL does or does not match. It runs no guard or loader and discovers no lazy route. */
final class UrlExplanation {

    private static final Pattern ORIGIN = Pattern.compile("^https?://[^/?#]*+", Pattern.CASE_INSENSITIVE);

    private UrlExplanation() {}

    static InspectorSection of(Mount mount, String typed) {
        String text = ORIGIN.matcher(typed).replaceFirst("");
        return new InspectorSection(
                "Explanation",
                AppUrl.tryParse(text.startsWith("/") ? text : "/" + text)
                        .map(url -> explain(mount, url))
                        .orElse(List.of(new Row("Result", "not a path of the application: it has a host, . or .."))));
    }

    private static List<Row> explain(Mount mount, AppUrl url) {
        RouteTable table = mount.environment().table();
        Target target = RouterUrls.of(mount).target(url.path(), false);
        Matched matched = target == null ? null : target.matched();
        Matched found = matched == null || matched.failure() != null ? null : matched;

        List<Row> rows = new ArrayList<>();
        rows.add(new Row("Result", result(target, found)));
        table.explain(url.path()).forEach((node, refusal) -> {
            boolean chosen = found != null && found.last() == node;
            String verdict = refusal.isEmpty() ? "fits, but another route comes first" : "turned down: " + refusal;
            rows.add(new Row(node.patternText(), chosen ? "chosen" : verdict, chosen));
        });
        if (!RouterUrls.of(mount).canAccess(url)) {
            rows.add(new Row("Access", "denied for the current user"));
        }
        if (found != null) {
            addDetails(mount, url, found, rows);
        }
        return rows;
    }

    private static String result(@Nullable Target target, @Nullable Matched found) {
        if (target == null) {
            return "a client-side view";
        }
        if (found == null) {
            List<Class<? extends Component>> chain = target.isStock() ? target.classes() : List.of();
            return chain.isEmpty() || chain.contains(Target.NoView.class)
                    ? "no route matches"
                    : "Flow's own route to " + chain.get(chain.size() - 1).getSimpleName();
        }
        if (found.last().isUndiscovered()) {
            return "below " + found.last().patternText() + ", whose routes are discovered on the first visit";
        }
        return (found.last().forwarding() == null ? "matches " : "is redirected by ") + RouteOutline.describe(found);
    }

    private static void addDetails(Mount mount, AppUrl url, Matched found, List<Row> rows) {
        found.values().forEach((name, value) -> rows.add(new Row(name, value)));
        Set<Class<? extends Record>> searches = new LinkedHashSet<>();
        for (Node node : found.chain()) {
            searches.addAll(node.searches());
            node.guards().forEach(guard -> rows.add(new Row("Guard", guard.getSimpleName() + ", not run")));
        }
        for (Class<? extends Record> type : searches) {
            Environment router = mount.environment();
            SearchResult<?> result = SchemaAccess.parse(
                    SearchSchema.of(type, router.app().schemas()), url.search(), router.tokens(), router.locale());
            rows.add(new Row(type.getSimpleName(), result.value()));
            result.violations().forEach(violation -> rows.add(new Row("Violation", violation)));
        }
    }
}
