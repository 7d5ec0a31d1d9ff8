package org.vaadin.addons.typedrouter.route.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.router.NotFoundException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.UrlRewrite;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Maps between public and routed URLs. The application's rewrite is the outer layer, and the languages are the inner. Immutable. */
public final class PublicUrls {

    static final PublicUrls SAME = new PublicUrls(null, null, null);

    public static final AppUrl ROOT = AppUrl.parse("/");

    /**
     * A public URL, read.
     *
     * @param locale the one that it names, or null if the application has no languages
     */
    public record Routed(AppUrl url, @Nullable Locale locale) {}

    private final @Nullable UrlRewrite rewrite;
    private final @Nullable Languages languages;
    private final @Nullable PathTranslator translator;

    private PublicUrls(
            @Nullable UrlRewrite rewrite, @Nullable Languages languages, @Nullable PathTranslator translator) {
        this.rewrite = rewrite;
        this.languages = languages;
        this.translator = translator;
    }

    /** Returns these with what a tree declares. */
    PublicUrls with(Tree tree, RouteTable table) {
        Languages added = tree.languages();
        if ((rewrite != null && tree.rewrite() != null) || (languages != null && added != null)) {
            throw new DeclarationException(
                    "Two trees declare rewrite(...) or locales(...). Each holds for all routes, so keep one.");
        }
        return new PublicUrls(
                rewrite == null ? tree.rewrite() : rewrite,
                added == null ? languages : added,
                added == null ? translator : new PathTranslator(added, table));
    }

    /** Tells whether a public URL can differ from its routed one. */
    public boolean differ() {
        return rewrite != null || languages != null;
    }

    /**
     * Tells whether the public URL of a routed path is that path itself.
     *
     * @param orPrefixed whether it may have the language's prefix too
     */
    public boolean isPlain(String path, Locale locale, boolean orPrefixed) {
        if (rewrite != null || languages == null || translator == null) {
            return rewrite == null;
        }
        Language language = languages.nearest(locale);
        return (orPrefixed || language.equals(languages.byDefault())) && translator.onlyPrefixes(path, language);
    }

    /** Returns the prefixes with which public paths can begin. Under a rewrite there is no telling. */
    public List<String> prefixes() {
        return rewrite != null || languages == null
                ? List.of()
                : languages.all().stream().skip(1).map(Language::prefix).toList();
    }

    /** Returns the locales that have URLs, the default first. */
    public List<Locale> locales() {
        return languages == null
                ? List.of()
                : languages.all().stream().map(Language::locale).toList();
    }

    /** Tells whether the URLs of two locales are the same. */
    public boolean areAlike(Locale one, Locale other) {
        return languages == null || languages.nearest(one).equals(languages.nearest(other));
    }

    /** Reads a public URL, or returns null if the rewrite refuses it or fails. */
    public @Nullable Routed toRouted(AppUrl publicUrl) {
        AppUrl url = withoutRewrite(publicUrl);
        if (url == null || translator == null) {
            return url == null ? null : new Routed(url, null);
        }
        PathTranslator.Read read = translator.read(url.path());
        return new Routed(url.withPath(read.path()), read.language().locale());
    }

    /** Takes only the outer layer away, or returns null as {@link #toRouted} does. */
    public @Nullable AppUrl withoutRewrite(AppUrl publicUrl) {
        try {
            return rewrite == null
                    ? publicUrl
                    : requireNonNull(rewrite.toRouted(publicUrl), "UrlRewrite.toRouted returned null");
        } catch (NotFoundException refused) {
            return null;
        } catch (RuntimeException failure) {
            System.getLogger(UrlRewrite.class.getName())
                    .log(
                            System.Logger.Level.ERROR,
                            "The rewrite failed at " + publicUrl.path() + ", so that is not found",
                            failure);
            return null;
        }
    }

    /**
     * Returns the public form of a routed URL.
     *
     * @param locale null for the default
     */
    public AppUrl toPublic(AppUrl routed, AppUrl from, @Nullable Locale locale) {
        AppUrl url = translator == null || languages == null
                ? routed
                : routed.withPath(translator.write(
                        routed.path(), locale == null ? languages.byDefault() : languages.nearest(locale)));
        return withRewrite(url, from);
    }

    /** Returns what the rewrite adds to the root for a user who has come in at a public URL, or an empty string if it adds nothing. */
    public String tenantOf(AppUrl from) {
        AppUrl root = withRewrite(ROOT, from);
        return root.equals(ROOT) ? "" : root.toString();
    }

    /** Adds only the outer layer. */
    public AppUrl withRewrite(AppUrl url, AppUrl from) {
        try {
            return rewrite == null
                    ? url
                    : requireNonNull(rewrite.toPublic(url, from), "UrlRewrite.toPublic returned null");
        } catch (NotFoundException cameInElsewhere) {
            return url;
        }
    }
}
