package guarded;

import browser.BrowserTest;

abstract class GuardedTest extends BrowserTest {

    protected final void logIn(String user) {
        browser.open("/login");
        driver.executeAsyncScript(
                "fetch('login', {method: 'POST', redirect: 'manual', body: new URLSearchParams({username: arguments[0], password: arguments[0]})}).then(() => arguments[1]())",
                user);
        GuardedRoutes.RAN.clear();
    }
}
