package speed.flow;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import browser.Apps;
import browser.NoSecurityOrDatabase;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Input;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.router.RouterLink;
import com.vaadin.flow.spring.annotation.EnableVaadin;
import java.io.IOException;
import java.util.stream.IntStream;
import org.springframework.context.annotation.Configuration;

/** The pages of the browser benchmark on Flow alone. It names no class of the add-on. */
@Configuration
@EnableVaadin("speed.flow")
@NoSecurityOrDatabase
public class FlowShop {

    public static String query(String name) {
        assertDoesNotThrow(() -> Thread.sleep(50));
        return name;
    }

    /** A card of ten components, whose heading shows the results of its queries. */
    public static class Card extends Div {
        private final H1 heading = new H1();

        public Card() {
            add(heading);
            IntStream.range(0, 4).forEach(row -> add(new Span("Field " + row), new Input()));
        }

        public final void show(String text) {
            heading.setText(text);
        }
    }

    public static class Shell extends Div implements RouterLayout {
        public Shell() {
            add(
                    new RouterLink("start", Start.class),
                    new RouterLink("page", One.class),
                    new RouterLink("deferred", Later.class),
                    new RouterLink("three", Three.class));
        }
    }

    @Route(value = "start", layout = Shell.class)
    public static class Start extends Card {
        public Start() {
            show("start");
        }
    }

    @Route(value = "page", layout = Shell.class)
    public static class One extends Card {
        public One() {
            show(query("page"));
        }
    }

    /** Without push, Flow has no way to answer later, so this waits too. */
    @Route(value = "deferred", layout = Shell.class)
    public static class Later extends Card {
        public Later() {
            show(query("deferred"));
        }
    }

    @Route(value = "three", layout = Shell.class)
    public static class Three extends Card {
        public Three() {
            show(query("th") + query("re") + query("e"));
        }
    }

    /** Prints the address, and runs until its input is closed. */
    public static void main(String[] arguments) throws IOException {
        System.out.println(Apps.baseUrl(FlowShop.class));
        System.in.readAllBytes();
        System.exit(0);
    }
}
