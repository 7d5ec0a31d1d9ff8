package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import java.io.Serializable;

/** Leaves a navigation to Flow's renderer if it leads to a stock route that needs nothing of the router. */
public final class HandOverStep implements Serializable {

    private static final long serialVersionUID = 1L;

    private final StockRendering stock;
    private final ModalBackgrounds backgrounds;

    public HandOverStep(StockRendering stock, ModalBackgrounds backgrounds) {
        this.stock = stock;
        this.backgrounds = backgrounds;
    }

    Next run(Navigation navigation) {
        if (navigation.request().cause() == NavigationRequest.Cause.BACKGROUND
                || backgrounds.uncoversPage(navigation.request(), navigation.state())
                || !stock.isForFlow(navigation.state())) {
            return Next.GO_ON;
        }
        backgrounds.enterLanguage(navigation);
        return Next.AWAIT_FLOW;
    }
}
