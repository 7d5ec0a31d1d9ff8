package org.vaadin.addons.typedrouter.demo.browse;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;
import static org.vaadin.addons.typedrouter.demo.ui.Html.styled;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import org.vaadin.addons.typedrouter.component.NavLink;
import org.vaadin.addons.typedrouter.demo.Pages;
import org.vaadin.addons.typedrouter.demo.Pages.File;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** A splat: the rest of the path is one value. It is only shown, and never reaches a file system. */
@AnonymousAllowed
@Explained(
        value = "files",
        with = {BrowseRoutes.class, Pages.class})
public class FilesView extends View {

    private static final List<String> SAMPLES = List.of(
            "manuals/lamps/wiring.pdf", "manuals/shelves/assembly.pdf", "price lists/spring.csv", "brand/logo.svg");

    public FilesView() {
        super("files");
        Span path = id("file-path", new Span());
        Navigator.of(this).params(File.class).subscribe(file -> path.setText(file.path()));

        Div list = div("card", fact("path", path));
        SAMPLES.forEach(sample -> list.add(
                div("entry", VaadinIcon.FILE_O.create(), styled("code", new NavLink(sample, new File(sample))))));
        add(text("files", new H1()), list, new PathKinds());
    }
}
