package org.vaadin.addons.typedrouter.demo.ui;

import static java.util.Objects.requireNonNull;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.component.tabs.TabSheet;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Shows source files of the demo, which the build copies into the jar. */
class SourceDialog extends Dialog {

    SourceDialog(List<Class<?>> classes) {
        setHeaderTitle(getTranslation("guide.source"));
        getHeader().add(id("close-source", new Button(getTranslation("close"), click -> close())));
        setWidth("62rem");
        setHeight("100%");
        TabSheet files = id("source", new TabSheet());
        files.setSizeFull();
        for (Class<?> type : classes) {
            Pre code = new Pre(read(type));
            code.getElement().setAttribute("tabindex", "0").setAttribute("lang", "en");
            files.add(type.getSimpleName(), code);
        }
        add(files);
    }

    /** Returns a class's file, without its package and imports. */
    private static String read(Class<?> type) {
        String path = "/sources/" + type.getName().replace('.', '/') + ".java";
        try (InputStream file = requireNonNull(type.getResourceAsStream(path), path)) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .replaceAll("(?m)^(package|import) .*\n", "")
                    .strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
