package accessmatrix;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.NestedRouter;
import org.vaadin.addons.typedrouter.component.SideNavs;
import org.vaadin.addons.typedrouter.navigation.Fetcher;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.RouterHistory;
import org.vaadin.addons.typedrouter.navigation.internal.UiRouter;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** A way to get at a route, or at something of it. A new way to show a view or to run a loader belongs here. */
public enum Way {
    NAVIGATION("view"),
    UI_NAVIGATE("view"),
    SEARCH_WRITE("view"),
    REVALIDATION("view"),
    PRELOAD(null),
    FETCH("data"),
    DOCUMENT("title"),
    SITEMAP(null),
    MENU("title"),
    LINK("link"),
    NAMED_OUTLET("panel"),
    MODAL_BACKGROUND("view"),
    KEPT_VIEW("view"),
    TAB("view"),
    NESTED_ROUTER("view"),
    LATE_INPUT("view");

    /** What an admin gets to see. */
    final String shows;

    Way(String shows) {
        this.shows = shows;
    }

    /** Returns the pages that an admin must have been to before it can be taken. */
    List<String> pagesBefore(Protection protection) {
        return switch (this) {
            case SEARCH_WRITE, REVALIDATION, LATE_INPUT -> List.of(protection.path());
            case MODAL_BACKGROUND -> List.of(protection.path(), "/photo", "/");
            case KEPT_VIEW -> List.of("/kept" + protection.path(), "/");
            case TAB -> List.of("/desk" + protection.path(), "/desk/open");
            default -> List.of();
        };
    }

    boolean needsAUi() {
        return this != DOCUMENT && this != SITEMAP;
    }

    void take(UI ui, Protection protection) {
        Vault.Shell shell = Vault.shellOf(ui);
        Navigator nav = Navigator.of(shell);
        switch (this) {
            case NAVIGATION, NAMED_OUTLET -> nav.navigate(protection.destination);
            case UI_NAVIGATE -> ui.navigate(protection.word());
            case SEARCH_WRITE -> nav.setSearchParams(SearchParams.of("page", "2"));
            case REVALIDATION -> nav.revalidate();
            case PRELOAD -> nav.preload(protection.destination);
            case FETCH -> shell.extra.add(preview(protection));
            case MENU -> shell.extra.add(SideNavs.fromRoutes());
            case LINK -> shell.extra.add(link(protection));
            case MODAL_BACKGROUND -> nav.navigate(-1);
            case KEPT_VIEW -> nav.navigate("/kept" + protection.path());
            case TAB -> nav.navigate("/desk" + protection.path());
            case NESTED_ROUTER ->
                shell.extra.add(new NestedRouter(Vault::nestedRoutes, RouterHistory.memory(protection.path())));
            case LATE_INPUT -> {
                nav.navigate("/");
                UiRouter.of(ui).takeLateInput(view -> view instanceof Vault.Secret secret && secret.type());
            }
            case DOCUMENT, SITEMAP -> throw new AssertionError(this + " needs no UI");
        }
    }

    private static Component preview(Protection protection) {
        Span preview = new Span();
        Fetcher<String> fetcher = Fetcher.of(preview, Vault.Data.class);
        fetcher.subscribe(state -> preview.setText(
                state.data().map(data -> protection.secret() + " " + data).orElse("")));
        fetcher.load(protection.destination);
        return preview;
    }

    private static Component link(Protection protection) {
        Link link = new Link(protection.secret() + " link", protection.destination);
        link.setHideWhenDenied(true);
        return link;
    }
}
