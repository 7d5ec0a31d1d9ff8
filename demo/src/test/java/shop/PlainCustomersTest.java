package shop;

import browser.Apps;
import org.junit.jupiter.api.Tag;
import org.vaadin.addons.typedrouter.demo.data.Contacts;
import plainflow.PlainApp;

/** Shows that the screen which the manual compares with does the same job. */
@Tag("one-stack")
class PlainCustomersTest extends CustomerScreenCases {

    PlainCustomersTest() {
        super(Apps.context(PlainApp.class).getBean(Contacts.class));
    }

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(PlainApp.class);
    }
}
