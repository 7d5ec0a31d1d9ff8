package docs;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.RouterLayout;
import org.vaadin.addons.typedrouter.component.Workspace;

public class DeskLayout extends Div implements RouterLayout {
    public DeskLayout() {
        add(new Workspace());
    }
}
