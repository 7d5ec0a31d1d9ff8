package org.vaadin.addons.typedrouter.navigation.internal.document;

import com.vaadin.flow.server.VaadinRequest;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** The rules by which a security filter admits requests. The Spring Boot starter puts Spring Security's in the application's context. */
public interface UrlRules {

    /** Tells whether the user of a request may request a routed URL. */
    boolean admits(VaadinRequest request, AppUrl routed);

    /** Runs code as a visitor who has not logged in, and gives it the test of whether that visitor may request a routed URL. */
    void asAnonymous(VaadinRequest request, Consumer<Predicate<AppUrl>> code);

    /** Returns the public URL that the filter has kept for the session, to go there after the login. */
    Optional<AppUrl> awaitingLogin(VaadinRequest request);
}
