package org.vaadin.addons.typedrouter.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.spring.Apps.APP;
import static org.vaadin.addons.typedrouter.spring.Apps.LOADER;
import static org.vaadin.addons.typedrouter.spring.Apps.MUTATION;
import static org.vaadin.addons.typedrouter.spring.Apps.decorated;

import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.core.context.SecurityContextImpl;

class ContextPropagationTest {

    private static final Authentication CLERK = new TestingAuthenticationToken("clerk", "");
    private static final Authentication ADMIN = new TestingAuthenticationToken("admin", "");

    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final SecurityContextHolderStrategy original = SecurityContextHolder.getContextHolderStrategy();

    @AfterEach
    void reset() {
        worker.shutdownNow();
        SecurityContextHolder.setContextHolderStrategy(original);
        SecurityContextHolder.clearContext();
        LocaleContextHolder.resetLocaleContext();
    }

    @Test
    void aTaskRunsAsItsCallerInTheLocaleOfTheUiAndTheTimeZoneOfTheRequest() {
        APP.run(context -> {
            TimeZone tokyo = TimeZone.getTimeZone("Asia/Tokyo");
            LocaleContextHolder.setLocale(Locale.JAPAN);
            LocaleContextHolder.setTimeZone(tokyo);
            logIn(CLERK);

            List<Object> seen = onWorker(decorated(
                    context,
                    LOADER,
                    () -> List.of(user(), LocaleContextHolder.getLocale(), LocaleContextHolder.getTimeZone())));

            assertThat(seen).containsExactly(CLERK, Locale.GERMANY, tokyo);
        });
    }

    @Test
    void nothingStaysOnTheThreadEvenIfTheTaskFails() {
        APP.run(context -> {
            logIn(CLERK);
            assertThatThrownBy(() -> onWorker(decorated(context, LOADER, () -> {
                        throw new IllegalStateException(user().getName());
                    })))
                    .hasRootCauseMessage("clerk");

            assertThat(onWorker(ContextPropagationTest::user)).isNull();
            assertThat(onWorker(LocaleContextHolder::getLocaleContext)).isNull();
        });
    }

    @Test
    void anAnonymousTaskDoesNotRunAsTheUserOfTheThreadThatItBorrows() {
        APP.run(context -> {
            Callable<Authentication> anonymous = decorated(context, LOADER, ContextPropagationTest::user);
            logIn(ADMIN);

            assertThat(anonymous.call()).isNull();
            assertThat(user()).isEqualTo(ADMIN);
        });
    }

    @Test
    void aTaskCannotChangeTheUserOfTheSession() {
        APP.run(context -> {
            logIn(CLERK);

            onWorker(decorated(context, MUTATION, Executors.callable(() -> logIn(ADMIN))));

            assertThat(user()).isEqualTo(CLERK);
        });
    }

    @Test
    void aStrategyInstalledAfterTheBeansWereMadeIsUsed() {
        APP.run(context -> {
            SecurityContextHolder.setContextHolderStrategy(new OwnStrategy());
            logIn(CLERK);

            assertThat(onWorker(decorated(context, LOADER, ContextPropagationTest::user)))
                    .isEqualTo(CLERK);
        });
    }

    @Test
    void aStrategyBeanThatIsNotTheStaticOneIsUsedToo() {
        APP.withBean(OwnStrategy.class).run(context -> {
            OwnStrategy bean = context.getBean(OwnStrategy.class);
            bean.getContext().setAuthentication(CLERK);
            Callable<Authentication> read = () -> bean.getContext().getAuthentication();

            assertThat(onWorker(decorated(context, LOADER, read))).isEqualTo(CLERK);
            assertThat(onWorker(read)).isNull();
        });
    }

    private <T> T onWorker(Callable<T> work) throws Exception {
        return worker.submit(work).get(30, TimeUnit.SECONDS);
    }

    private static void logIn(Authentication user) {
        SecurityContextHolder.getContext().setAuthentication(user);
    }

    private static Authentication user() {
        return SecurityContextHolder.getContext().getAuthentication();
    }

    static class OwnStrategy implements SecurityContextHolderStrategy {
        private static final ThreadLocal<SecurityContext> CONTEXT = ThreadLocal.withInitial(SecurityContextImpl::new);

        @Override
        public void clearContext() {
            CONTEXT.remove();
        }

        @Override
        public SecurityContext getContext() {
            return CONTEXT.get();
        }

        @Override
        public void setContext(SecurityContext context) {
            CONTEXT.set(context);
        }

        @Override
        public SecurityContext createEmptyContext() {
            return new SecurityContextImpl();
        }
    }
}
