package org.vaadin.addons.typedrouter.component.internal.grid;

import com.vaadin.flow.component.Component;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;

/** Names a lazy grid's column of checkboxes for screen readers. Vaadin leaves its header empty, and has no method to fill it. */
public final class SelectionHeader {

    private static final String NAME = """
            requestAnimationFrame(() => {
              const cell = [...this.querySelectorAll('.vaadin-grid-select-all-checkbox')].pop()?.parentElement;
              const name = cell?.querySelector('span') ?? cell?.appendChild(document.createElement('span'));
              if (name) {
                name.textContent = $0;
                name.style.cssText = 'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
              }
            })""";

    private SelectionHeader() {}

    public static void name(Component grid) {
        Owner.of(grid)
                .follow(
                        mount -> Messages.get(
                                "grid.selected", mount.environment().locale()),
                        text -> grid.getElement().executeJs(NAME, text));
    }
}
