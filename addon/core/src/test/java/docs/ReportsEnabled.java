package docs;

import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.RouteCondition;

public class ReportsEnabled implements RouteCondition {
    @Override
    public boolean holds(GuardContext context) {
        return Boolean.getBoolean("features.reports");
    }
}
