package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import java.io.Serializable;

/** Leaves a navigation to Flow's renderer if it leads to a stock route that needs nothing of the router. */
public final class HandOverStep implements Serializable {

    private static final long serialVersionUID = 1L;

    private final StockRendering stock;
    private final ModalBackgrounds backgrounds;
    private final InputGuard input;

    public HandOverStep(StockRendering stock, ModalBackgrounds backgrounds, InputGuard input) {
        this.stock = stock;
        this.backgrounds = backgrounds;
        this.input = input;
    }

    Next run(Navigation navigation) {
        if (navigation.request().cause() == NavigationRequest.Cause.BACKGROUND
                || navigation.returningTo() != null
                || backgrounds.uncoversPage(navigation.request(), navigation.state())
                || !stock.isForFlow(navigation.state())) {
            return Next.GO_ON;
        }
        input.noteDeparture(navigation);
        backgrounds.enterLanguage(navigation);
        return Next.AWAIT_FLOW;
    }
}
