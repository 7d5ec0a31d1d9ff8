package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.server.VaadinRequest;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.vaadin.addons.typedrouter.navigation.internal.document.UrlRules;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Arrival;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.route.internal.PublicUrls;

/** Keeps the user's language through a login and a logout, whose redirects name URLs with no prefix. */
final class LoginLanguage {

    private LoginLanguage() {}

    /** Returns the URL of a document, in the language that the user has come from if it names none itself. */
    static PublicUrls.Routed applyTo(PublicUrls.Routed read, Environment environment) {
        List<Locale> languages = environment.table().publicUrls().locales();
        if (languages.isEmpty() || !languages.get(0).equals(read.locale())) {
            return read;
        }
        Arrival arrival = Arrival.of(environment.ui());
        return languages.stream()
                .filter(language -> language.equals(Locale.forLanguageTag(arrival.language())))
                .findFirst()
                .or(() -> arrival.redirected() ? ofThePageAskedFor(environment) : Optional.empty())
                .map(language -> new PublicUrls.Routed(read.url(), language))
                .orElse(read);
    }

    private static Optional<Locale> ofThePageAskedFor(Environment environment) {
        VaadinRequest request = environment.caller().request();
        UrlRules rules =
                request == null ? null : request.getService().getContext().getAttribute(UrlRules.class);
        return request == null || rules == null
                ? Optional.empty()
                : rules.awaitingLogin(request)
                        .map(environment.table().publicUrls()::toRouted)
                        .map(PublicUrls.Routed::locale);
    }
}
