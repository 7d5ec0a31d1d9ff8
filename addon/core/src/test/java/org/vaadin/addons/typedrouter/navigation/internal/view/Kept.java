package org.vaadin.addons.typedrouter.navigation.internal.view;

import java.util.ArrayList;
import java.util.List;
import org.vaadin.addons.typedrouter.navigation.KeepAliveObserver;
import org.vaadin.addons.typedrouter.support.Probe;

/** A view that notes each URL that it hears of, and when it is put away and brought back. */
public class Kept extends Probe implements KeepAliveObserver {
    final List<String> heard = new ArrayList<>();

    public Kept() {
        nav.url().subscribe(url -> heard.add(url.toString()));
    }

    @Override
    public void onKept() {
        log("kept");
    }

    @Override
    public void onRestored() {
        log("restored");
    }
}
