package docs;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import java.util.concurrent.TimeoutException;
import org.vaadin.addons.typedrouter.navigation.Navigator;

public class ErrorView extends Div {
    public ErrorView() {
        Navigator nav = Navigator.of(this);
        boolean slow = nav.error().orElse(null) instanceof TimeoutException;
        add(new H1(slow ? "That took too long" : "Something went wrong"));
        add(new Button("Try again", click -> nav.retry()));
    }
}
