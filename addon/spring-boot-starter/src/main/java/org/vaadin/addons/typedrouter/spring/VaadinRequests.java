package org.vaadin.addons.typedrouter.spring;

import com.vaadin.flow.server.HandlerHelper;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinServlet;
import com.vaadin.flow.shared.ApplicationConstants;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.ServletForwardingController;
import org.vaadin.addons.typedrouter.flow.document.RequestUrls;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Tells a request that Vaadin's servlet will serve from one for a controller, another servlet or a static file. */
final class VaadinRequests {

    private final ListableBeanFactory beans;

    VaadinRequests(ListableBeanFactory beans) {
        this.beans = beans;
    }

    /** Returns the URL inside Vaadin's servlet, if that may answer the request with a page. */
    Optional<AppUrl> pageOf(HttpServletRequest request) {
        String name = request.getHttpServletMapping().getServletName();
        ServletRegistrationBean<?> vaadin = beans.getBeanProvider(ServletRegistrationBean.class).stream()
                .filter(each -> each.getServlet() instanceof VaadinServlet)
                .findFirst()
                .orElse(null);
        if (vaadin == null || name == null || name.isEmpty() || HandlerHelper.isNonHtmlInitiatedRequest(request)) {
            return Optional.empty();
        }
        Optional<AppUrl> url = name.equals(vaadin.getServletName())
                ? RequestUrls.below(request, request.getContextPath() + request.getServletPath())
                : isForwardedToVaadin(request)
                        ? RequestUrls.below(request, request.getContextPath())
                        : Optional.empty();
        VaadinService service = ((VaadinServlet) vaadin.getServlet()).getService();
        return url.filter(page -> !page.path().startsWith("/VAADIN/")
                && !page.search().has(ApplicationConstants.REQUEST_TYPE_PARAMETER)
                && (page.path().equals("/")
                        || service == null
                        || service.getStaticResource(PathText.decode(page.path())) == null));
    }

    /** At the root, Spring MVC gets each request first, and passes on to Vaadin what nothing else takes. */
    private boolean isForwardedToVaadin(HttpServletRequest original) {
        if (!DispatcherServlet.class.getName().equals(servletClassOf(original))) {
            return false;
        }
        HttpServletRequest request = TrialRequest.of(original);
        for (HandlerMapping mapping :
                beans.getBeanProvider(HandlerMapping.class).orderedStream().toList()) {
            try {
                HandlerExecutionChain found = mapping.getHandler(request);
                if (found != null) {
                    return found.getHandler() instanceof ServletForwardingController;
                }
            } catch (Exception refusedByAController) {
                return false;
            }
        }
        return false;
    }

    private static @Nullable String servletClassOf(HttpServletRequest request) {
        ServletRegistration servlet = request.getServletContext()
                .getServletRegistration(request.getHttpServletMapping().getServletName());
        return servlet == null ? null : servlet.getClassName();
    }
}
