package web;

import browser.Apps;

class EagerDocumentsTest extends DocumentsTest {

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(WebApplication.class, "--vaadin.eagerServerLoad=true");
    }
}
