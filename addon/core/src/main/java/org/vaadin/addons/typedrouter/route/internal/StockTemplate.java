package org.vaadin.addons.typedrouter.route.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.HasUrlParameter;
import com.vaadin.flow.router.OptionalParameter;
import com.vaadin.flow.router.ParameterDeserializer;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RoutePrefix;
import com.vaadin.flow.router.WildcardParameter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vaadin.addons.typedrouter.match.internal.RoutePattern;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/**
 * Flow's template of a stock view, as a pattern that a destination record can fill.
 *
 * @param names for each parameter of Flow's, the record component that it stands for
 */
public record StockTemplate(RoutePattern pattern, Map<String, String> names) {

    /** Flow's name for the value of a {@link HasUrlParameter}. */
    private static final String URL_PARAMETER = "___url_parameter";

    private static final Pattern PARAMETER = Pattern.compile(":([^?*(]+)([?*]?)(\\(.*\\))?");

    static StockTemplate parse(String template, List<String> components) {
        List<String> segments = new ArrayList<>();
        Map<String, String> names = new LinkedHashMap<>();
        for (String segment : PathText.split(template)) {
            Matcher parameter = PARAMETER.matcher(segment);
            if (!parameter.matches()) {
                segments.add(segment);
                continue;
            }
            String flowName = parameter.group(1);
            boolean wildcard = parameter.group(2).equals("*");
            String name = flowName.equals(URL_PARAMETER) && !components.isEmpty()
                    ? components.get(components.size() - 1)
                    : flowName;
            names.put(flowName, wildcard ? RoutePattern.SPLAT : name);
            segments.add(wildcard ? RoutePattern.SPLAT : ":" + name + parameter.group(2));
        }
        return new StockTemplate(RoutePattern.parse(String.join("/", segments)), names);
    }

    /** Reads the template from annotations, for use with no running application. */
    static Optional<String> declaredBy(Class<? extends Component> view) {
        Route route = view.getAnnotation(Route.class);
        if (route == null || route.value().equals(Route.NAMING_CONVENTION)) {
            return Optional.empty();
        }
        String template = route.value();
        boolean absolute = route.absolute();
        Class<?> layout = route.layout();
        while (layout != null && !absolute) {
            RoutePrefix prefix = layout.getAnnotation(RoutePrefix.class);
            if (prefix != null) {
                template = prefix.value() + "/" + template;
                absolute = prefix.absolute();
            }
            ParentLayout parent = layout.getAnnotation(ParentLayout.class);
            layout = parent == null ? null : parent.value();
        }
        return Optional.of(
                HasUrlParameter.class.isAssignableFrom(view) ? template + "/:" + URL_PARAMETER + mark(view) : template);
    }

    private static String mark(Class<?> view) {
        if (ParameterDeserializer.isAnnotatedParameter(view, WildcardParameter.class)) {
            return "*";
        }
        return ParameterDeserializer.isAnnotatedParameter(view, OptionalParameter.class) ? "?" : "";
    }
}
