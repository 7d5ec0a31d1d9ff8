package org.vaadin.addons.typedrouter.navigation.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.server.VaadinSession;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.flow.document.FlowDocuments;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.TestAccess;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** A rule for one record's path holds however its id is spelled. */
class ValueSpellingTest extends MockApp {

    @BeforeEach
    void declare() {
        TestAccess access = new TestAccess(
                context -> context.getLocation().getPath().equals("items/13") && !context.isErrorHandling()
                        ? context.deny("No")
                        : context.allow());
        onEachUi(ui -> ui.addBeforeEnterListener(access));
        configure(settings -> settings.withDocumentChecks(access).withExecutor(Runnable::run));
        routes(
                index(One.class),
                route("items/:id", Item.class, DocumentResolverTest.Page.class)
                        .loader(DocumentResolverTest.Name.class)
                        .loadForDocument());
        open("/");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/items/13", "/items/013", "/items/+13", "/items/%313/"})
    void noSpellingRunsTheLoader(String path) {
        VaadinSession session = VaadinSession.getCurrent();
        FlowDocuments.answer(session, AppUrl.parse(path));
        history.follow(path);
        history.follow("/items/014");
        assertThat(Events.take("load")).containsExactly("load 14");
        assertThat(history.url()).isEqualTo("/items/014");
    }
}
