package guarded;

import browser.Apps;

class ByPathTest extends EveryWayInTest {

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(GuardedApplication.class, "--by-path=true");
    }
}
