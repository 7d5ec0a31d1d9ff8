package org.vaadin.addons.typedrouter.demo.reports;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.math.BigDecimal;
import java.util.List;
import org.vaadin.addons.typedrouter.demo.data.Totals;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** The worth of the stock by category. It is built once its data is there, so it has no loading state of its own. */
@AnonymousAllowed
@Explained(
        value = "stockValue",
        with = {StockLoader.class, PendingView.class, ReportRoutes.class})
public class StockView extends View {

    private final Navigator nav = Navigator.of(this);
    private final Div chart = div("card");

    public StockView() {
        super("stock");
        Button refresh = id("refresh", button("refresh", nav::revalidate));
        add(div("row spread", text("stockValue", new H1()), refresh), chart);
        nav.data(StockLoader.class).subscribe(this::show);
    }

    private void show(List<Totals> totals) {
        BigDecimal largest = totals.stream().map(Totals::value).reduce(BigDecimal.ONE, BigDecimal::max);
        chart.removeAll();
        totals.forEach(each -> chart.add(new Bar(getTranslation(each.category().key()), each.value(), largest)));
    }
}
