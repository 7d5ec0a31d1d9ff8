package org.vaadin.addons.typedrouter.support;

import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.auth.NavigationAccessChecker;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import java.security.Principal;
import java.util.List;
import java.util.function.Predicate;

/** Flow's access control with a user whom the test sets. The user's name is also their one role. */
public final class TestAccess extends NavigationAccessControl {

    private static final long serialVersionUID = 1L;

    public String user;

    public TestAccess(NavigationAccessChecker checker) {
        super(List.of(checker));
    }

    @Override
    protected Principal getPrincipal(VaadinRequest request) {
        String name = user;
        return name == null ? null : () -> name;
    }

    @Override
    protected Predicate<String> getRolesChecker(VaadinRequest request) {
        return role -> role.equals(user);
    }
}
