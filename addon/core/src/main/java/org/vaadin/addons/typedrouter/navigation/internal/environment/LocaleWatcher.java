package org.vaadin.addons.typedrouter.navigation.internal.environment;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;

/** Hears of {@code ui.setLocale}, which Flow tells only to components. It is no child of the UI, and never shows. */
@Tag(Tag.SPAN)
public final class LocaleWatcher extends Component implements LocaleChangeObserver {

    private static final long serialVersionUID = 1L;

    private final SerializableRunnable listener;

    private LocaleWatcher(SerializableRunnable listener) {
        this.listener = listener;
    }

    public static void watch(UI ui, SerializableRunnable listener) {
        LocaleWatcher watcher = new LocaleWatcher(listener);
        watcher.setVisible(false);
        ui.getElement().appendVirtualChild(watcher.getElement());
    }

    @Override
    public void localeChange(LocaleChangeEvent event) {
        listener.run();
    }
}
