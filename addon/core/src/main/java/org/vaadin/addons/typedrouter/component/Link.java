package org.vaadin.addons.typedrouter.component;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.HasAriaLabel;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.function.SerializableFunction;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.component.internal.link.ExternalUrls;
import org.vaadin.addons.typedrouter.component.internal.link.LinkTarget;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.navigation.internal.handle.LinkClicks;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Options;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterData;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterUrls;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * A real anchor to a destination, a path or a change of the search. Its {@code href} stays current, so it can be copied
 * or opened in a new tab.
 *
 * <pre>{@code
 * add(new Link("Lamp", new Product(42)));
 * add(new Link("Up", ".."));
 * add(Link.toSearch("Next", filter, f -> f.withPage(f.page() + 1)));
 * }</pre>
 *
 * <p>From a click until the page has changed, it has the attribute {@code data-pending}. While it is disabled or its
 * target is invalid, it has no {@code href} and is {@code aria-disabled}.
 */
@Tag(Tag.A)
public class Link extends HtmlContainer implements Focusable<Link>, HasAriaLabel {

    private static final long serialVersionUID = 1L;

    /** What the element depends on. The URL is here because a mask can hide from the href that it has changed. */
    private record Look(@Nullable String href, @Nullable AppUrl url, boolean denied, Preload preload) {}

    final Owner owner = Owner.of(this);

    private final Clicks clicks = new Clicks();
    private @Nullable LinkTarget target;
    private @Nullable String externalUrl;
    private StoredOptions options = StoredOptions.PUSH;
    private @Nullable Preload preload;
    private boolean hideWhenDenied;
    private boolean hiddenByApp;
    private boolean denied;
    private boolean lastAllowed;
    private @Nullable String role;

    /**
     * Makes a link to a destination.
     *
     * @throws IllegalArgumentException if no route has it, or if a value is invalid or cannot stand in a path
     */
    public Link(String text, Destination destination) {
        this(text, LinkTarget.at(destination), null);
    }

    /**
     * Makes a link to a path, which is read as {@link Navigator#navigate(String)} reads it: with no leading slash, from
     * the route that the link is in.
     *
     * @throws IllegalArgumentException if it has a scheme or a host
     */
    public Link(String text, String to) {
        this(text, LinkTarget.at(to), null);
    }

    Link(String text, @Nullable LinkTarget target, @Nullable String externalUrl) {
        getElement().setText(requireNonNull(text, "text"));
        retarget(target, externalUrl);
        owner.setLink(clicks);
        getElement().addEventListener("typed-preload", event -> preload());
        owner.follow(this::lookToShow, this::show);
    }

    /** Makes a link that changes the query. Following it is a search write and no navigation. */
    public static Link toSearch(String text, SerializableFunction<SearchParams, SearchParams> updater) {
        return new Link(text, LinkTarget.atSearch(updater), null);
    }

    /**
     * Makes a link that changes a search record. While the updater's result is invalid, as that of "previous" is on the
     * first page, the link is disabled. The updater runs whenever the URL changes, so it must have no side effects.
     */
    public static <T extends Record> Link toSearch(
            String text, SearchState<T> state, SerializableFunction<T, T> updater) {
        return new Link(text, LinkTarget.atSearch(state, updater), null);
    }

    /**
     * Makes a link that the browser follows by itself.
     *
     * @throws IllegalArgumentException unless the URL starts with {@code http://}, {@code https://}, {@code mailto:},
     *     {@code tel:} or {@code sms:}
     */
    public static Link external(String text, String url) {
        return new Link(text, null, ExternalUrls.require(url));
    }

    /** Points the link at a destination. */
    public void setDestination(Destination destination) {
        retarget(LinkTarget.at(destination), null);
    }

    /** Points the link at a path. */
    public void setPath(String to) {
        retarget(LinkTarget.at(to), null);
    }

    /** Sets how the link is followed. By default it adds a history entry. */
    public void setOptions(NavigateOptions options) {
        this.options = Options.toStored(requireNonNull(options, "options"));
        noteDependencies();
    }

    /**
     * Sets when the target's loaders start ahead of a click, in place of the application's default. Access control and guards are
     * asked first.
     */
    public void setPreload(Preload preload) {
        this.preload = requireNonNull(preload, "preload");
        owner.changed();
    }

    /** Has a click open the target in a new tab. That tab gets the {@code href} alone: no history state, and a mask in place of what it hides. */
    public void setOpenInNewTab(boolean newTab) {
        setOrRemove("target", newTab ? "_blank" : null);
        setOrRemove("rel", newTab ? "noopener" : null);
        owner.changed();
    }

    private boolean opensInNewTab() {
        return "_blank".equals(getElement().getAttribute("target"));
    }

    /** Hides the link while access control would deny its target, or that is switched off. Guards are not asked. */
    public void setHideWhenDenied(boolean hide) {
        hideWhenDenied = hide;
        owner.changed();
    }

    /** Returns the {@code href} as it is now: relative to the page's base, and empty while the link leads nowhere. */
    public Optional<String> getHref() {
        return Optional.ofNullable(look(owner.mount()).href());
    }

    /**
     * Does what a click does, for a shortcut or a test without a browser. A link that is hidden or has no {@code href}
     * does nothing.
     */
    public void follow() {
        Mount mount = owner.mount();
        String href = look(mount).href();
        if (href == null || hiddenByApp) {
            return;
        }
        if (opensInNewTab()) {
            mount.environment().ui().getPage().executeJs("window.open($0, '_blank', 'noopener')", href);
        } else if (target == null) {
            mount.environment().ui().getPage().setLocation(href);
        } else {
            target.follow(target.scope(mount), options);
        }
    }

    @Override
    public void setVisible(boolean visible) {
        hiddenByApp = !visible;
        super.setVisible(visible && !denied);
    }

    @Override
    public void onEnabledStateChanged(boolean enabled) {
        super.onEnabledStateChanged(enabled);
        owner.changed();
    }

    /** Gives it a role that stays when its target changes. */
    final void setRole(String fixed) {
        role = fixed;
        setOrRemove("role", fixed);
    }

    final LinkTarget.@Nullable Resolved resolve(Mount mount) {
        return target == null ? null : target.resolve(target.scope(mount), options);
    }

    final boolean isHiddenAsDenied(Mount mount) {
        return hideWhenDenied && look(mount).denied();
    }

    private void retarget(@Nullable LinkTarget next, @Nullable String nextExternalUrl) {
        target = next;
        externalUrl = nextExternalUrl;
        setOrRemove("data-typed-link", target == null ? null : clicks.id);
        getElement().setAttribute("router-ignore", target == null);
        if (target instanceof LinkTarget.SearchWrite) {
            Owner.ofHandle(this);
        }
        noteDependencies();
    }

    /** Tells whether anything that it shows depends on the search, apart from the keys that routes retain. */
    boolean followsSearch() {
        return options.mask() != null || (target != null && target.followsSearch());
    }

    final void noteDependencies() {
        owner.setIgnoresSearch(!followsSearch());
    }

    private void preload() {
        Mount mount = owner.mount();
        Look look = look(mount);
        if (look.url() != null && look.preload() != Preload.NONE) {
            RouterData.of(scope(mount)).preload(scope(mount), look.url());
        }
    }

    private Preload preloadFor(Mount mount, AppUrl url) {
        if (opensInNewTab()) {
            // The new tab has a UI of its own, and so a cache of its own.
            return Preload.NONE;
        }
        if (preload != null) {
            return preload;
        }
        return RouterUrls.of(mount).preloadsByDefault(url) ? Preload.INTENT : Preload.NONE;
    }

    private Look lookToShow(Mount mount) {
        clicks.seenIn = mount;
        return look(mount);
    }

    private Mount scope(Mount mount) {
        return target == null ? mount : target.scope(mount);
    }

    private Look look(Mount own) {
        Mount mount = scope(own);
        LinkTarget.Resolved resolved = resolve(own);
        if (resolved == null) {
            return new Look(isEnabled() ? externalUrl : null, null, false, Preload.NONE);
        }
        boolean refused = hideWhenDenied && isDenied(mount, resolved.url());
        return refused || !isEnabled()
                ? new Look(null, null, refused, Preload.NONE)
                : new Look(
                        RouterUrls.of(mount).href(resolved.shown()),
                        resolved.url(),
                        false,
                        preloadFor(mount, resolved.url()));
    }

    private boolean isDenied(Mount mount, AppUrl url) {
        lastAllowed = RouterUrls.of(mount).canAccess(url, lastAllowed);
        return !lastAllowed;
    }

    private void show(Look look) {
        denied = look.denied();
        super.setVisible(!hiddenByApp && !denied);
        setOrRemove("href", look.href());
        // An anchor with no href has no role of its own.
        setOrRemove("role", role == null && look.href() == null ? "link" : role);
        setOrRemove("aria-disabled", look.href() == null ? "true" : null);
        setOrRemove("data-preload", look.preload() == Preload.INTENT ? "intent" : null);
        if (look.preload() == Preload.VIEWPORT) {
            getElement().executeJs("window.Vaadin?.TypedRouter?.preloadWhenSeen(this)");
        }
    }

    final void setOrRemove(String attribute, @Nullable String value) {
        if (value == null) {
            getElement().removeAttribute(attribute);
        } else {
            getElement().setAttribute(attribute, value);
        }
    }

    private final class Clicks implements LinkClicks.Clickable {

        private static final long serialVersionUID = 1L;

        private final String id = LinkClicks.newId();
        private @Nullable Mount seenIn;

        @Override
        public String id() {
            return id;
        }

        @Override
        public @Nullable Mount lastSeenIn() {
            return seenIn;
        }

        @Override
        public void click() {
            if (isAttached() && target != null) {
                follow();
            } else if (target != null
                    && seenIn != null
                    && !hiddenByApp
                    && look(seenIn).href() != null) {
                target.follow(target.scope(seenIn), options);
            }
        }
    }
}
