package shop;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.vaadin.addons.typedrouter.demo.admin.AdminLayout;
import org.vaadin.addons.typedrouter.demo.admin.UsersView;

@Tag("one-stack")
class AccessTest extends ShopTest {

    private static final String USERS_ITEM = "vaadin-side-nav-item[path='admin/users']";

    @Test
    void anAnonymousUserIsSentToLogInByLoadAndByLink() {
        browser.open("/admin/users");
        assertPage("/login", "login");

        click(".brand");
        assertThat(menuShowsUsers()).isFalse();
        click("#try-admin");
        browser.waitForUrl("/login");
        assertPage("/login", "login");
        assertNothingOfTheAdminRan();
    }

    @Test
    void backAfterLoggingOutLeadsToTheLogin() {
        browser.open("/login");
        logIn("admin");
        click(USERS_ITEM);
        click("#nav-playground");
        find("#logout").click();
        browser.waitForUrl("/");
        assertThat(exists("#login")).isTrue();
        spy.forget();

        browser.back();
        assertPage("/playground", "playground");
        browser.back();

        browser.waitForUrl("/login");
        assertPage("/login", "login");
        assertNothingOfTheAdminRan();
    }

    @Test
    void aClerkIsDeniedByLinkBackAndLoad() {
        browser.open("/login");
        logIn("clerk");
        assertThat(text("#account")).isEqualTo("@clerk");
        assertThat(menuShowsUsers()).isFalse();

        click("#try-admin");
        assertDenied();
        click("#nav-playground");
        browser.back();
        assertDenied();
        browser.open("/admin/users");
        assertDenied();
    }

    @Test
    void anAdminGetsInByLinkBackAndLoad() {
        browser.open("/login");
        logIn("admin");
        assertThat(menuShowsUsers()).isTrue();

        click(USERS_ITEM);
        assertPage("/admin/users", "admin", "users");
        click("#nav-playground");
        browser.back();
        assertPage("/admin/users", "admin", "users");
        browser.open("/admin");
        assertPage("/admin/users", "admin", "users");
        assertThat(spy.started).contains("UsersLoader");
    }

    @Test
    void loggingInReturnsToTheDeepLinkWithItsQuery() {
        browser.open("/admin/users?currency=usd&note=a+b%26c");
        logIn("admin");

        assertThat(views()).containsExactly("shell", "admin", "users");
        // Spring Security adds a key of its own to a request that it has saved.
        assertThat(browser.url()).isEqualTo("/admin/users?currency=usd&note=a+b%26c");
    }

    @Test
    void loggingInReturnsToTheLinkThatWasFollowedWithItsQuery() {
        browser.open("/?currency=usd");
        click("#try-admin");
        logIn("admin");

        assertPage("/admin/users?currency=usd", "admin", "users");
    }

    @Test
    void aWrongPasswordIsReported() {
        browser.open("/login");
        type("[name=username]", "admin");
        type("[name=password]", "wrong");
        find("vaadin-login-form vaadin-button[slot=submit]").click();

        await(() -> browser.url().startsWith("/login?error"));
        browser.waitUntilIdle();
        assertThat(find("vaadin-login-form").getDomProperty("error")).isEqualTo("true");
    }

    private boolean menuShowsUsers() {
        return driver.findElements(By.cssSelector(USERS_ITEM)).stream().anyMatch(WebElement::isDisplayed);
    }

    private void assertDenied() {
        assertPage("/admin/users", "denied");
        assertNothingOfTheAdminRan();
    }

    private void assertNothingOfTheAdminRan() {
        assertThat(spy.built).doesNotContain(AdminLayout.class, UsersView.class);
        assertThat(spy.started).doesNotContain("UsersLoader");
    }
}
