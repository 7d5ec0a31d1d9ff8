package org.vaadin.addons.typedrouter.spring;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.vaadin.addons.typedrouter.navigation.TaskDecorator;

/** Runs a task as the user who asked for it. */
final class SecurityDecorator implements TaskDecorator {

    private final @Nullable SecurityContextHolderStrategy bean;

    SecurityDecorator(@Nullable SecurityContextHolderStrategy bean) {
        this.bean = bean;
    }

    @Override
    public <T extends @Nullable Object> Callable<T> decorate(Task task, Callable<T> work) {
        // Vaadin replaces the static strategy during start-up, on 25 after all beans are made, so it is read each time.
        SecurityContextHolderStrategy global = SecurityContextHolder.getContextHolderStrategy();
        Callable<T> secured = carry(global, work);
        // Method security reads the bean, which an application need not have made the static one.
        return bean == null || bean == global ? secured : carry(bean, secured);
    }

    private static <T extends @Nullable Object> Callable<T> carry(
            SecurityContextHolderStrategy holder, Callable<T> work) {
        // A copy, because the caller's context is the mutable one in the HTTP session.
        SecurityContext callers = holder.createEmptyContext();
        callers.setAuthentication(holder.getContext().getAuthentication());
        return () -> {
            SecurityContext before = holder.getContext();
            holder.setContext(callers);
            try {
                return work.call();
            } finally {
                if (before.getAuthentication() == null) {
                    holder.clearContext();
                } else {
                    holder.setContext(before);
                }
            }
        };
    }
}
