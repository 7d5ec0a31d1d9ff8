package docs;

import docs.GuardValuesPageTest.Shop;
import docs.GuardValuesPageTest.Tenant;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.RouteGuard;

public class TenantGuard implements RouteGuard {
    @Override
    public void check(GuardContext context) {
        context.provide(Tenant.class, new Tenant(context.params(Shop.class).shop()));
    }
}
