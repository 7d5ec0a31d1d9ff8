package org.vaadin.addons.typedrouter.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.oauth2.client.authentication.OAuth2AuthenticationToken;
import org.springframework.security.oauth2.core.oidc.OidcIdToken;
import org.springframework.security.oauth2.core.oidc.user.DefaultOidcUser;
import org.springframework.security.oauth2.core.user.DefaultOAuth2User;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.store.OwnerResolver;
import org.vaadin.addons.typedrouter.store.StateOwner;

class RememberedStateTest {

    private static final StateOwner ANN = new StateOwner("", "user:ann");

    private final JdbcDataSource database = new JdbcDataSource();
    private final ApplicationContextRunner app =
            new ApplicationContextRunner().withConfiguration(AutoConfigurations.of(TypedRouterAutoConfiguration.class));

    private ApplicationContextRunner withDatabase() {
        database.setURL("jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1");
        return app.withBean(DataSource.class, () -> database);
    }

    private static RouterSettings settingsOf(ApplicationContext context) {
        return context.getBean(SpringConfigurer.class).configure(RouterSettings.defaults());
    }

    @AfterEach
    void logOut() {
        SecurityContextHolder.clearContext();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "unrelated=1",
                "typed-router.store.type=memory",
                "typed-router.store.type=jdbc typed-router.store.initialize-schema=never"
            })
    void noTableIsMadeUnasked(String properties) {
        withDatabase().withPropertyValues(properties.split(" ", -1)).run(context -> {
            assertThat(settingsOf(context).store().isPresent()).isEqualTo(properties.contains("type"));
            assertThatThrownBy(() -> new JdbcStateStore(database).read(ANN, "key"))
                    .hasMessageContaining("schema.sql");
        });
    }

    @Test
    void oneIsInAnEmbeddedDatabase() {
        withDatabase().withPropertyValues("typed-router.store.type=jdbc").run(context -> {
            settingsOf(context).store().orElseThrow().replace(ANN, "key", null, "text", null);
            assertThat(new JdbcStateStore(database).read(ANN, "key")).contains("text");
        });
    }

    @Test
    void theJdbcStoreNeedsADatabase() {
        app.withPropertyValues("typed-router.store.type=jdbc")
                .run(context -> assertThat(context).getFailure().hasMessageContaining("needs one DataSource bean"));
    }

    @Test
    void anOwnerHasTheIssuerAndTheSubjectBeforeTheApplicationAddsItsTenant() {
        OidcIdToken token = OidcIdToken.withTokenValue("t")
                .issuer("https://id.example")
                .subject("7")
                .claim("email", "ann")
                .build();
        app.withBean(OwnerResolver.class, () -> usual -> new StateOwner("north", usual.user()))
                .run(context -> {
                    OwnerResolver owners = settingsOf(context).ownerResolver();
                    assertThat(owners.resolve(ANN)).isEqualTo(new StateOwner("north", "user:ann"));

                    SecurityContextHolder.getContext()
                            .setAuthentication(new OAuth2AuthenticationToken(
                                    new DefaultOidcUser(List.of(), token, "email"), List.of(), "company"));
                    assertThat(owners.resolve(ANN).user()).isEqualTo("oidc:https://id.example 7");

                    SecurityContextHolder.getContext()
                            .setAuthentication(new OAuth2AuthenticationToken(
                                    new DefaultOAuth2User(List.of(), Map.of("id", 7), "id"), List.of(), "github"));
                    assertThat(owners.resolve(ANN).user()).isEqualTo("oauth2:github 7");
                });
    }
}
