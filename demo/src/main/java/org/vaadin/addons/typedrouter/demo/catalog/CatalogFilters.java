package org.vaadin.addons.typedrouter.demo.catalog;

import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import org.vaadin.addons.typedrouter.demo.data.Category;
import org.vaadin.addons.typedrouter.demo.ui.TranslatedDiv;
import org.vaadin.addons.typedrouter.navigation.SearchState;

/** The catalog's fields. Each is bound to one value of the URL, in one line. */
class CatalogFilters extends TranslatedDiv {

    CatalogFilters(SearchState<Filter> filter) {
        TextField search = id("search", label("search", new TextField()));
        search.setPrefixComponent(VaadinIcon.SEARCH.create());
        search.setValueChangeMode(ValueChangeMode.LAZY);
        filter.param(Filter::text).bind(search);

        MultiSelectComboBox<Category> category = id("category", label("category", new MultiSelectComboBox<>()));
        category.setItems(Category.values());
        filter.param(Filter::category).bind(category);

        Select<Filter.Order> sort = id("sort", label("sortBy", new Select<>()));
        sort.setItems(Filter.Order.values());
        filter.param(Filter::sort).bind(sort);

        Checkbox inStock = id("in-stock", label("inStock", new Checkbox()));
        filter.param(Filter::inStock).bind(inStock);

        translate(() -> {
            search.setPlaceholder(getTranslation("search.placeholder"));
            category.setPlaceholder(getTranslation("all"));
            category.setItemLabelGenerator(each -> getTranslation(each.key()));
            sort.setItemLabelGenerator(each -> getTranslation(each.key()));
        });
        addClassNames("row", "filters");
        add(search, category, sort, inStock);
    }
}
