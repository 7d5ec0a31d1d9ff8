package org.vaadin.addons.typedrouter.demo.admin;

import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import org.vaadin.addons.typedrouter.demo.Pages.Users;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;

/** Stands for a query that only an administrator may cause. It never starts for anyone whom access control denies. */
@SpringComponent
public class UsersLoader implements RouteLoader<Users, List<UsersLoader.Account>> {

    /** A login, and the key of its role's text. */
    public record Account(String name, String role) {}

    @Override
    public List<Account> load(Users params, LoadContext context) {
        return List.of(new Account("admin", "role.admin"), new Account("clerk", "role.clerk"));
    }
}
