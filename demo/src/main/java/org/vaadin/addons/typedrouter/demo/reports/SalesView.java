package org.vaadin.addons.typedrouter.demo.reports;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.demo.ShopRoutes;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.View;

/** Made-up sales by quarter. */
@AnonymousAllowed
@Explained(
        value = "sales",
        with = {ReportRoutes.class, ShopRoutes.class})
public class SalesView extends View {

    private static final List<BigDecimal> QUARTERS = Stream.of(182_400, 214_950, 198_300, 276_120)
            .map(BigDecimal::valueOf)
            .toList();

    public SalesView() {
        super("sales");
        BigDecimal best = QUARTERS.stream().reduce(BigDecimal.ZERO, BigDecimal::max);
        Div chart = div("card");
        for (int i = 0; i < QUARTERS.size(); i++) {
            chart.add(new Bar("Q" + (i + 1), QUARTERS.get(i), best));
        }
        add(text("sales", new H1()), chart);
    }
}
