package docs;

import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.vaadin.addons.typedrouter.spring.RewrittenPages;

/** The example of languages.md that needs Spring Security's configuration classes. */
final class LanguagesPage {

    private LanguagesPage() {}

    static void openPublicUrls(HttpSecurity http, RewrittenPages rewrittenPages) throws Exception {
        http.authorizeHttpRequests(
                requests -> requests.requestMatchers(rewrittenPages).permitAll());
    }
}
