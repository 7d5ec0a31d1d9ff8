package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import java.io.Serializable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.matching.UrlResolver;
import org.vaadin.addons.typedrouter.navigation.internal.view.PreservedPages;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;

/** The parts that a navigation works with. */
public final class Steps implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final ViewTree views;
    private final UrlResolver urls;
    private final FlowEvents flow;
    private final MatchStep match;
    private final Blockers blockers;
    private final LocationUpdates updates;
    private final StockRendering stock;
    private final PreservedPages preserved;
    private final ModalBackgrounds backgrounds;
    private final AccessCheck access;
    private final Guards guards;
    private final LoadStep load;
    private final ShowStep show;
    private final HistoryStep history;
    private final NavigationReporter reporter;

    public Steps(
            Environment environment,
            ViewTree views,
            UrlResolver urls,
            FlowEvents flow,
            MatchStep match,
            Blockers blockers,
            LocationUpdates updates,
            StockRendering stock,
            PreservedPages preserved,
            ModalBackgrounds backgrounds,
            AccessCheck access,
            Guards guards,
            LoadStep load,
            ShowStep show,
            HistoryStep history,
            NavigationReporter reporter) {
        this.environment = environment;
        this.views = views;
        this.urls = urls;
        this.flow = flow;
        this.match = match;
        this.blockers = blockers;
        this.updates = updates;
        this.stock = stock;
        this.preserved = preserved;
        this.backgrounds = backgrounds;
        this.access = access;
        this.guards = guards;
        this.load = load;
        this.show = show;
        this.history = history;
        this.reporter = reporter;
    }

    Environment environment() {
        return environment;
    }

    ViewTree views() {
        return views;
    }

    UrlResolver urls() {
        return urls;
    }

    FlowEvents flow() {
        return flow;
    }

    MatchStep match() {
        return match;
    }

    Blockers blockers() {
        return blockers;
    }

    LocationUpdates updates() {
        return updates;
    }

    StockRendering stock() {
        return stock;
    }

    PreservedPages preserved() {
        return preserved;
    }

    ModalBackgrounds backgrounds() {
        return backgrounds;
    }

    AccessCheck access() {
        return access;
    }

    Guards guards() {
        return guards;
    }

    LoadStep load() {
        return load;
    }

    ShowStep show() {
        return show;
    }

    HistoryStep history() {
        return history;
    }

    NavigationReporter reporter() {
        return reporter;
    }
}
