package org.vaadin.addons.typedrouter.demo.shell;

import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.sidenav.SideNav;
import com.vaadin.flow.component.sidenav.SideNavItem;
import org.vaadin.addons.typedrouter.component.SideNavs;
import org.vaadin.addons.typedrouter.demo.ui.Money;
import org.vaadin.addons.typedrouter.demo.ui.Preferences;
import org.vaadin.addons.typedrouter.demo.ui.TranslatedDiv;
import org.vaadin.addons.typedrouter.navigation.SearchState;

/** The side menus, and the currency. */
class Drawer extends TranslatedDiv {

    Drawer() {
        addClassName("drawer");

        // The routes that have a menu item. Administration shows only to those who may open it.
        SideNav shop = SideNavs.fromRoutes();
        shop.getItems().forEach(item -> item.setExpanded(true));

        // The reports are discovered lazily, so the tree does not know them yet.
        SideNav reports = new SideNav();
        reports.addItem(
                id("menu-sales", item("sales", VaadinIcon.BAR_CHART_H, "/reports/sales")),
                id("menu-stock", item("stockValue", VaadinIcon.PIGGY_BANK, "/reports/stock")));

        SideNav router = new SideNav();
        router.addItem(
                item("playground", VaadinIcon.FLASK, "/playground"),
                item("pathValues", VaadinIcon.TAG, "/tags/oak"),
                item("slow", VaadinIcon.TIMER, "/slow/1/a/b"));

        Select<Money> currency = id("currency", label("currency", new Select<>()));
        currency.setItems(Money.values());
        SearchState.of(this, Preferences.class).param(Preferences::currency).bind(currency);

        Aside preferences = new Aside(currency);
        translate(() -> preferences.getElement().setAttribute("aria-label", getTranslation("currency")));

        add(menu("shop", shop), menu("reports", reports), menu("router", router), preferences);
    }

    private SideNav menu(String key, SideNav menu) {
        translate(() -> {
            menu.setLabel(getTranslation(key));
            menu.setI18n(new SideNav.SideNavI18n().setToggle(getTranslation("menu.toggle")));
        });
        return menu;
    }

    private SideNavItem item(String key, VaadinIcon icon, String path) {
        SideNavItem item = SideNavs.item("", path);
        item.setPrefixComponent(icon.create());
        translate(() -> item.setLabel(getTranslation(key)));
        return item;
    }
}
