package org.vaadin.addons.typedrouter.spring;

import jakarta.servlet.http.HttpServletResponse;
import org.springframework.context.ApplicationListener;
import org.springframework.security.authentication.event.LogoutSuccessEvent;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.vaadin.addons.typedrouter.navigation.internal.environment.DraftCookie;

/** Deletes the drafts of forms at a logout. Spring Security publishes the event for its logout URL and for Vaadin's {@code AuthenticationContext}. */
final class DraftsAtLogout implements ApplicationListener<LogoutSuccessEvent> {

    @Override
    public void onApplicationEvent(LogoutSuccessEvent event) {
        if (RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current) {
            HttpServletResponse response = current.getResponse();
            if (response != null) {
                DraftCookie.deletion(current.getRequest()).ifPresent(response::addCookie);
            }
        }
    }
}
