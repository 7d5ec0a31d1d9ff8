package docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import jakarta.annotation.security.RolesAllowed;
import java.security.Principal;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.support.MockApp;

class AccessPageTest extends MockApp {

    @RolesAllowed("ADMIN")
    public static class UsersView extends Div {}

    @Test
    void aDeniedUserReadsNoAccess() {
        errorView(DeniedView.class);
        onEachUi(ui -> ui.addBeforeEnterListener(new NavigationAccessControl() {
            @Override
            protected Principal getPrincipal(VaadinRequest request) {
                return () -> "clerk";
            }
        }));
        routes(route("users", UsersView.class));
        open("/users");
        assertThat(view(DeniedView.class).getText()).isEqualTo("No access");
    }
}
