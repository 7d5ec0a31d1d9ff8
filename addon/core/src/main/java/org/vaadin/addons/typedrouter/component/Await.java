package org.vaadin.addons.typedrouter.component;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.function.SerializableFunction;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.typedrouter.navigation.Fetcher;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Awaited;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Navigations;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.loading.Load;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadProgress;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;

/**
 * A part of a page that comes later than the rest. It shows a placeholder while a loader runs, then the content, or an error
 * with a button to try again.
 *
 * <pre>{@code
 * route("dashboard", DashboardView.class).loader(RevenueLoader.class, LoaderOptions.streamed())
 *
 * add(new Await<>(RevenueLoader.class, revenue -> new Span(revenue.total())));
 * }</pre>
 *
 * <p>The content is made anew for each result. While the same page loads fresh data, the old content stays, and so does
 * content with unsaved changes until they are gone. The element has the
 * attribute {@code data-state} ({@code empty}, {@code loading}, {@code loaded} or {@code failed}), and is {@code aria-busy} while the
 * loader runs.
 *
 * @param <T> the data
 */
@Tag(Tag.DIV)
public final class Await<T> extends Component implements HasSize {

    private static final long serialVersionUID = 1L;

    /** The texts depend on the locale. */
    private record Look(LoadProgress progress, Locale locale, int revision) {}

    private final Owner owner = Owner.of(this);
    private final Awaited source;
    private final SerializableFunction<? super T, ? extends Component> content;
    private @Nullable Component placeholder;
    private @Nullable SerializableFunction<Throwable, ? extends Component> errorContent;
    private int revision;

    /** The result whose content shows. */
    private transient @Nullable Load shown;

    /** Shows the result of a loader of the current route. It is empty while no route that shows has that loader. */
    public Await(
            Class<? extends RouteLoader<?, T>> loader, SerializableFunction<? super T, ? extends Component> content) {
        this.source = new Awaited.OwnLoader(owner, loader);
        this.content = requireNonNull(content, "content");
        owner.subscribe(this::look, this::show);
    }

    /** Shows what a fetcher loads. It is empty until that has been given a destination. */
    public Await(Fetcher<T> fetcher, SerializableFunction<? super T, ? extends Component> content) {
        this.source = (Awaited) requireNonNull(fetcher, "fetcher");
        this.content = requireNonNull(content, "content");
        owner.subscribe(this::look, this::show);
    }

    /** Sets what shows until the result is there, in place of the text "Loading". */
    public void setPlaceholder(Component placeholder) {
        this.placeholder = requireNonNull(placeholder, "placeholder");
        revise();
    }

    /**
     * Sets what shows if the loader fails or the content cannot be made, in place of a short message and a button. The
     * exception's message is for developers, so do not show it to users. Call {@link #retry} from a button of your own.
     */
    public void setErrorContent(SerializableFunction<Throwable, ? extends Component> errorContent) {
        this.errorContent = requireNonNull(errorContent, "errorContent");
        revise();
    }

    /** Runs the loader again if it has failed. The rest of the page stays as it is. */
    public void retry() {
        source.retry();
        revise();
    }

    private void revise() {
        revision++;
        owner.changed();
    }

    private Look look(Mount mount) {
        LoadProgress progress = source.progress(mount);
        Load result = progress.result();
        boolean keepsInput = shown != null
                && result != null
                && result != shown
                && result.inputs().params().equals(shown.inputs().params())
                && Navigations.of(mount).hasUnsavedWork(this);
        return new Look(
                keepsInput ? new LoadProgress(progress.isLoading(), shown, null) : progress,
                mount.environment().locale(),
                revision);
    }

    private void show(Look look) {
        LoadProgress progress = look.progress();
        getElement().setAttribute("aria-busy", String.valueOf(progress.isLoading()));
        if (progress.result() != null) {
            showResult(progress, look.locale());
        } else if (progress.error() != null) {
            showError(progress.error(), look.locale());
        } else if (progress.isLoading()) {
            put("loading", placeholder == null ? new Span(Messages.get("await.loading", look.locale())) : placeholder);
        } else {
            put("empty", null);
        }
    }

    private void showResult(LoadProgress progress, Locale locale) {
        if (progress.result() == shown) {
            return;
        }
        try {
            put(
                    "loaded",
                    requireNonNull(content.apply(progress.<T>toState().data().orElseThrow()), "The content is null"));
            shown = progress.result();
        } catch (RuntimeException thrown) {
            LoggerFactory.getLogger(Await.class).error("The content of an Await could not be made", thrown);
            showError(thrown, locale);
        }
    }

    private void showError(Throwable error, Locale locale) {
        if (errorContent != null) {
            put("failed", errorContent.apply(error));
            return;
        }
        Span message = new Span(Messages.get("await.failed", locale));
        message.getElement().setAttribute("role", "alert");
        put(
                "failed",
                new Div(message, new Text(" "), new Button(Messages.get("await.retry", locale), click -> retry())));
    }

    private void put(String state, @Nullable Component child) {
        shown = null;
        getElement().setAttribute("data-state", state).removeAllChildren();
        if (child != null) {
            getElement().appendChild(child.getElement());
        }
    }
}
