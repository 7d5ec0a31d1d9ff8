package org.vaadin.addons.typedrouter.component;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.button.Button;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.support.ManualExecutor;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Shell;

/** Input that was meant for one record never ends up in another. */
class FormInstancesTest extends MockApp {

    record Step(long id, int step) implements Destination {}

    public static class NameLoader implements RouteLoader<Item, String> {
        @Override
        public String load(Item item, LoadContext context) {
            return "Name " + item.id();
        }
    }

    public static class Form extends Probe {
        boolean changed;

        public Form() {
            nav.data(NameLoader.class).optional().subscribe(name -> setText(name.orElse("")));
            LeaveConfirmation.whenChanged(this, () -> changed);
        }
    }

    private final ManualExecutor executor = new ManualExecutor();

    private Form openForm(String url) {
        configure(settings -> settings.withExecutor(executor));
        routes(layout(Shell.class)
                .children(
                        route("list", One.class),
                        route("new", Form.class),
                        route(":id/:step", Step.class, Form.class).loader(NameLoader.class, LoaderOptions.deferred())));
        open(url);
        finishWork();
        return view(Form.class);
    }

    private void finishWork() {
        executor.runAll();
        history.roundTrip();
    }

    private Form visit(String url) {
        history.follow(url);
        finishWork();
        return view(Form.class);
    }

    @ParameterizedTest
    @CsvSource({"/1/1, /2/1", "/new, /2/1", "/1/1, /new"})
    void anotherRecordGetsAnotherForm(String from, String to) {
        Form first = openForm(from);

        assertThat(visit(to)).isNotSameAs(first);
        assertThat(first.isAttached()).isFalse();
    }

    @Test
    void theStepsOfOneRecordShareTheirFormUnlessItsInputIsDiscarded() {
        Form first = openForm("/1/1");
        assertThat(visit("/1/2")).isSameAs(first);

        first.changed = true;
        history.follow("/1/3");
        _click(_get(Button.class, spec -> spec.withId("leave")));
        finishWork();

        assertThat(history.url()).isEqualTo("/1/3");
        assertThat(view(Form.class)).isNotSameAs(first);
    }

    @Test
    void aLateRedirectOfAMutationAsksTheFormThatHasBeenOpenedSince() {
        openForm("/1/1");
        view(Shell.class).nav.submit(() -> {
            throw Redirect.to("/list");
        });
        history.follow("/new");
        view(Form.class).changed = true;

        finishWork();

        assertThat(history.url()).isEqualTo("/new");
        _click(_get(Button.class, spec -> spec.withId("leave")));
        assertThat(history.url()).isEqualTo("/list");
    }
}
