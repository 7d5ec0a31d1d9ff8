package org.vaadin.addons.typedrouter.flow.document;

import com.vaadin.flow.router.InvalidLocationException;
import com.vaadin.flow.router.LocationUtil;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.server.HandlerHelper;
import com.vaadin.flow.server.HttpStatusCode;
import com.vaadin.flow.server.RequestHandler;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.shared.ApplicationConstants;
import java.util.HashMap;
import java.util.Map;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * Lets a page start whose path has a segment such as {@code +}. Flow's client puts the path in the query of its first
 * request without escaping it. So a plus arrives as a space, Flow trims that, and refuses what is left of the path.
 */
public final class InitRequests implements RequestHandler {

    private static final long serialVersionUID = 1L;

    @Override
    public boolean handleRequest(VaadinSession session, VaadinRequest request, VaadinResponse response) {
        String location = HandlerHelper.isRequestType(request, HandlerHelper.RequestType.INIT)
                ? request.getParameter(ApplicationConstants.REQUEST_LOCATION_PARAMETER)
                : null;
        if (location == null || !location.contains(" ") || isAccepted(location)) {
            return false;
        }
        Map<String, String[]> parameters = new HashMap<>(request.getParameterMap());
        parameters.put(ApplicationConstants.REQUEST_LOCATION_PARAMETER, new String[] {location.replace(' ', '+')});
        response.setStatus(HttpStatusCode.TEMPORARY_REDIRECT.getCode());
        response.setHeader("Location", "?" + SearchParams.from(QueryParameters.full(parameters)));
        return true;
    }

    private static boolean isAccepted(String location) {
        try {
            LocationUtil.verifyRelativePath(LocationUtil.ensureRelativeNonNull(location));
            return true;
        } catch (InvalidLocationException refused) {
            return false;
        }
    }
}
