package org.vaadin.addons.typedrouter.demo.help;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** One topic of the help. After the last, they start over. */
@AnonymousAllowed
public class TopicView extends View {

    private static final List<String> TIPS = List.of(
            "Filters are in the address, so you can bookmark a search or send it to a colleague.",
            "The export has the products that the catalog shows, in the same order.",
            "The desk keeps several tickets open. Each tab has its own draft.");

    public TopicView() {
        super("topic");
        addClassName("card");
        Span number = id("topic", new Span());
        Paragraph tip = new Paragraph();
        Link next = id("topic-next", new Link("Next topic", "."));
        add(new H2(new Text("Topic "), number), tip, div("row actions", next));
        Navigator.of(this).params(HelpView.Topic.class).subscribe(topic -> {
            number.setText(Integer.toString(topic.number()));
            tip.setText(TIPS.get((topic.number() - 1) % TIPS.size()));
            next.setDestination(new HelpView.Topic(topic.number() % Integer.MAX_VALUE + 1));
        });
    }
}
