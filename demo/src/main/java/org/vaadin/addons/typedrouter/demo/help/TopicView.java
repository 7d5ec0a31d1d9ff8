package org.vaadin.addons.typedrouter.demo.help;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** One topic of the help. After the last, they start over. */
@AnonymousAllowed
public class TopicView extends View {

    public TopicView() {
        super("topic");
        addClassName("card");
        int number = Navigator.of(this).params(HelpView.Topic.class).get().number();
        Link next =
                id("topic-next", text("topic.next", new Link("", new HelpView.Topic(number % HelpView.TOPICS + 1))));
        add(
                new H2(text("topic", new Span()), new Text(" "), id("topic", new Span(Integer.toString(number)))),
                text("topic." + number, new Paragraph()),
                div("row actions", next));
    }
}
