package org.vaadin.addons.typedrouter.spring;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.server.VaadinServletContext;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Users;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.SearchResult;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.internal.SchemaAccess;
import org.vaadin.addons.typedrouter.store.StateOwner;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Fills the controller parameters that have {@link UrlSearch}. */
final class SearchArguments implements HandlerMethodArgumentResolver, WebMvcConfigurer {

    private final Supplier<SchemaSettings> settings;

    SearchArguments(Supplier<SchemaSettings> settings) {
        this.settings = settings;
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(UrlSearch.class);
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        boolean wantsResult = parameter.getParameterType() == SearchResult.class;
        Class<?> type = wantsResult
                ? ResolvableType.forMethodParameter(parameter).getGeneric(0).toClass()
                : parameter.getParameterType();
        if (!type.isRecord()) {
            throw new DeclarationException(parameter.getExecutable() + " has @UrlSearch on a " + type.getName()
                    + ". Put it on a search record, or on a SearchResult of one.");
        }
        SearchSchema<?> schema = SearchSchema.of(type.asSubclass(Record.class), settings.get());
        // Not the request's parameters, which the container has decoded by its own rules and mixed with those of a
        // form.
        HttpServletRequest http = requireNonNull(request.getNativeRequest(HttpServletRequest.class));
        SearchParams query = SearchParams.parse(http.getQueryString() == null ? "" : "?" + http.getQueryString());
        SearchResult<?> result =
                SchemaAccess.parse(schema, query, token -> read(token, http), LocaleContextHolder.getLocale());
        if (SchemaAccess.unreadable(schema, query, result) != null
                || (schema.isStrict() && !result.violations().isEmpty())) {
            InvalidSearchException refusal = new InvalidSearchException(result.violations());
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST, refusal.getMessage(), refusal);
        }
        return wantsResult ? result : result.value();
    }

    /** The store and the owner are those that the pages use, so Vaadin's servlet must have started. */
    private static @Nullable List<String> read(String token, HttpServletRequest request) {
        RouterApp app = new VaadinServletContext(request.getServletContext()).getAttribute(RouterApp.class);
        if (app == null) {
            return null;
        }
        Principal user = request.getUserPrincipal();
        AppUrl url = AppUrl.parse(request.getRequestURI()
                        .substring(request.getContextPath().length()))
                .withSearch(SearchParams.parse("?" + request.getQueryString()));
        StateOwner owner = app.ownerOf(url, user == null ? "" : Users.idOf(user));
        return app.storedState()
                .map(stored -> stored.readToken(owner.tenant(), token))
                .orElse(null);
    }
}
