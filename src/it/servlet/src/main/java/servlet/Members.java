package servlet;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import com.vaadin.flow.shared.communication.PushMode;
import java.security.Principal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteLoader;

/** Pages under plain {@link NavigationAccessControl}, which finds its user in the request. */
final class Members {

    private Members() {}

    record None() {}

    /** Asks for the user where Flow's own does. Anyone who has sent a request counts as logged in. */
    private static final class Control extends NavigationAccessControl {
        Control() {
            super(List.of(context -> context.getPrincipal() == null ? context.deny("no user") : context.allow()));
        }

        @Override
        protected @Nullable Principal getPrincipal(@Nullable VaadinRequest request) {
            return request == null ? null : () -> "member";
        }
    }

    public static class Door extends Div {
        public Door() {
            UI ui = UI.getCurrent();
            ui.addBeforeEnterListener(new Control());
            if (Navigator.of(this).url().get().search().has("push")) {
                ui.getPushConfiguration().setPushMode(PushMode.AUTOMATIC);
            }
            add(new Link("Enter", "/members/moved"));
        }
    }

    /** Ends after the request that started it. */
    public static class Moved implements RouteLoader<None, String> {
        @Override
        public String load(None none, LoadContext context) throws InterruptedException {
            Thread.sleep(300);
            throw Redirect.to("/members/room");
        }
    }

    public static class Room extends Div {
        public Room() {
            Link out = new Link("Out", "/members");
            out.setId("out");
            out.setHideWhenDenied(true);
            add(out);
        }
    }
}
