package org.vaadin.addons.typedrouter.spring;

import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.oauth2.client.authentication.OAuth2AuthenticationToken;
import org.springframework.security.oauth2.core.ClaimAccessor;
import org.springframework.util.ClassUtils;
import org.vaadin.addons.typedrouter.store.OwnerResolver;
import org.vaadin.addons.typedrouter.store.StateOwner;

/** Tells apart users of different identity providers. Under OpenID Connect the name can be one that changes, such as an e-mail address. */
final class OAuth2Owners implements OwnerResolver {

    private static final boolean HAS_LOGIN = ClassUtils.isPresent(
            "org.springframework.security.oauth2.client.authentication.OAuth2AuthenticationToken",
            OAuth2Owners.class.getClassLoader());

    @Override
    public StateOwner resolve(StateOwner usual) {
        Authentication user = usual.user().isEmpty()
                ? null
                : SecurityContextHolder.getContext().getAuthentication();
        if (user != null
                && user.getPrincipal() instanceof ClaimAccessor claims
                && claims.hasClaim("iss")
                && claims.hasClaim("sub")) {
            return new StateOwner(
                    usual.tenant(), "oidc:" + claims.getClaimAsString("iss") + " " + claims.getClaimAsString("sub"));
        }
        return HAS_LOGIN && user instanceof OAuth2AuthenticationToken login
                ? new StateOwner(
                        usual.tenant(), "oauth2:" + login.getAuthorizedClientRegistrationId() + " " + login.getName())
                : usual;
    }
}
