package org.vaadin.addons.typedrouter.component.internal.inspector;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import org.vaadin.addons.typedrouter.component.internal.inspector.InspectorSection.Row;
import org.vaadin.addons.typedrouter.navigation.KeptViews;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterData;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterViews;
import org.vaadin.addons.typedrouter.navigation.internal.loading.Load;
import org.vaadin.addons.typedrouter.navigation.internal.tasks.Job;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.schema.SearchResult;

/** Describes, for the inspector, the page that shows or the modal route above it. */
final class RouterSnapshot {

    private RouterSnapshot() {}

    static List<InspectorSection> of(Mount mount) {
        Environment router = mount.environment();
        KeptViews kept = RouterViews.of(mount).kept();
        Page page = RouterViews.of(mount).top();
        List<Row> search = new ArrayList<>();
        List<Row> violations = new ArrayList<>();
        for (Class<? extends Record> type : page.search().types()) {
            SearchResult<?> result = page.search().read(type);
            search.add(new Row(type.getSimpleName(), result.value()));
            result.violations().forEach(violation -> violations.add(new Row(type.getSimpleName(), violation)));
        }
        return List.of(
                new InspectorSection("Current", current(mount, page)),
                new InspectorSection("Path values", pathValues(router, page)),
                new InspectorSection("Search", search),
                new InspectorSection("Violations", violations),
                new InspectorSection("Loaders", loads(page.state().data().shown())),
                new InspectorSection("Cache", loads(RouterData.of(mount).cached())),
                new InspectorSection(
                        "Kept views",
                        kept.list().stream()
                                .map(entry -> new Row(entry.view().getSimpleName(), entry.path()))
                                .toList()),
                RouteOutline.of(router.table(), page.state().target().matched()));
    }

    private static List<Row> current(Mount mount, Page page) {
        Matched matched = page.state().target().matched();
        String route = matched == null
                ? "no typed route"
                : matched.failure() == null
                        ? RouteOutline.describe(matched)
                        : matched.failure().toString();
        return List.of(
                new Row("URL", page.state().url()),
                new Row("Route", route),
                new Row("Status", RouterData.of(mount).status()));
    }

    private static List<Row> pathValues(Environment router, Page page) {
        List<Row> rows = new ArrayList<>();
        page.values().forEach((name, value) -> rows.add(new Row(name, value)));
        Matched matched = page.state().target().matched();
        if (matched != null && matched.failure() == null) {
            for (Class<? extends Record> type :
                    new LinkedHashSet<>(matched.last().records())) {
                rows.add(new Row(
                        type.getSimpleName(),
                        Matched.read(type, page.values(), router.app().schemas())));
            }
        }
        return rows;
    }

    private static List<Row> loads(Collection<Load> loads) {
        return loads.stream()
                .map(load -> new Row(
                        load.inputs().loader().getSimpleName(),
                        outcome(load.job()) + ", for " + load.inputs().params()
                                + (load.inputs().search() == null
                                        ? ""
                                        : " and " + load.inputs().search())))
                .toList();
    }

    private static String outcome(Job job) {
        Job.Result result = job.result();
        if (result == null) {
            return "running";
        }
        String time = Duration.between(job.started(), result.at()).toMillis() + " ms";
        return result.error() == null ? time : "failed after " + time + " with " + result.error();
    }
}
