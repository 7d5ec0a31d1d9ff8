package web;

import browser.Apps;

class MappedDocumentsTest extends DocumentsTest {

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(
                        WebApplication.class,
                        "--server.servlet.context-path=/shop",
                        "--vaadin.url-mapping=/ui/*",
                        "--typed-router.public-origin=https://shop.example")
                + "/ui";
    }

    @Override
    String root() {
        return "https://shop.example/shop/ui";
    }

    @Override
    String rootOfFiles() {
        return "https://shop.example/shop";
    }
}
