package org.vaadin.addons.typedrouter.spring;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.i18n.SimpleTimeZoneAwareLocaleContext;
import org.springframework.context.i18n.TimeZoneAwareLocaleContext;
import org.vaadin.addons.typedrouter.navigation.TaskDecorator;

/** Gives a task the UI's locale, which need not be that of the request, and the request's time zone. */
final class LocaleDecorator implements TaskDecorator {

    @Override
    public <T extends @Nullable Object> Callable<T> decorate(Task task, Callable<T> work) {
        LocaleContext callers = new SimpleTimeZoneAwareLocaleContext(
                task.locale(),
                LocaleContextHolder.getLocaleContext() instanceof TimeZoneAwareLocaleContext zoned
                        ? zoned.getTimeZone()
                        : null);
        return () -> {
            LocaleContext before = LocaleContextHolder.getLocaleContext();
            LocaleContextHolder.setLocaleContext(callers);
            try {
                return work.call();
            } finally {
                LocaleContextHolder.setLocaleContext(before);
            }
        };
    }
}
