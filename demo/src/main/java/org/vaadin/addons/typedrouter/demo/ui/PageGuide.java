package org.vaadin.addons.typedrouter.demo.ui;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what to try on a page and what to watch, and opens the page's source. */
public class PageGuide extends TranslatedDiv {

    private final Span toTry = new Span();
    private final Span toWatch = new Span();
    private @Nullable Class<?> view;

    public PageGuide() {
        addClassName("guide");
        Button source = button("guide.source", () -> new SourceDialog(sources()).open());
        source.addClassName("show-source");
        source.addThemeNames("small", "tertiary");
        add(new Div(line("guide.try", toTry), line("guide.watch", toWatch)), source);
        translate(() -> explain(view));
    }

    /** Shows the guide of a class that has {@link Explained}, or for null nothing. */
    public final void explain(@Nullable Class<?> explained) {
        view = explained;
        setVisible(explained != null);
        if (explained != null) {
            String key = explained.getAnnotation(Explained.class).value();
            toTry.setText(getTranslation(key + ".try"));
            toWatch.setText(getTranslation(key + ".watch"));
        }
    }

    private Paragraph line(String key, Span sentence) {
        return new Paragraph(text(key, new Span()), sentence);
    }

    private List<Class<?>> sources() {
        return Stream.<Class<?>>ofNullable(view)
                .flatMap(own -> Stream.concat(
                        Stream.of(own),
                        Stream.of(own.getAnnotation(Explained.class).with())))
                .toList();
    }
}
