package docs;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.TabSheet;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Result;
import com.vaadin.flow.data.converter.Converter;
import com.vaadin.flow.router.Route;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.component.GridBindings;
import org.vaadin.addons.typedrouter.component.LeaveConfirmation;
import org.vaadin.addons.typedrouter.component.TabBindings;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.support.MockApp;

class BindingPageTest extends MockApp {

    enum Category {
        LAMPS,
        DESKS
    }

    enum Pane {
        DETAILS,
        HISTORY
    }

    record Product(long id, String name) {}

    record Filter(
            @Size(max = 20) @UrlDefault("") String text,
            Set<Category> category,
            Optional<Category> featured,
            List<String> sort,
            Long selected,
            @UrlDefault("details") Pane pane) {}

    static final class Products {
        Optional<Product> findById(long id) {
            return Optional.of(new Product(id, "Lamp"));
        }
    }

    @Route("catalog")
    public static class CatalogView extends Div {
        private final SearchState<Filter> filter = SearchState.of(this, Filter.class);
        final TextField search = new TextField();
        final CheckboxGroup<Category> categories = new CheckboxGroup<>("", Category.values());
        final ComboBox<Category> featured = new ComboBox<>("", Category.values());
        final Grid<Product> grid = new Grid<>();
        final TabSheet sheet = new TabSheet();

        public CatalogView() {
            Products products = new Products();
            add(search, categories, featured, grid, sheet);

            filter.param(Filter::text).bind(search);
            filter.param(Filter::category).bind(categories);

            Converter<Category, Optional<Category>> optional =
                    Converter.from(value -> Result.ok(Optional.ofNullable(value)), value -> value.orElse(null));
            filter.param(Filter::featured).bind(featured, optional);

            grid.addColumn(Product::name).setKey("name").setSortable(true);
            GridBindings.bindSort(grid, filter.param(Filter::sort));
            GridBindings.bindSelection(grid, filter.param(Filter::selected), Product::id, products::findById);

            Tab details = sheet.add("Details", new Div());
            Tab history = sheet.add("History", new Div());
            TabBindings.bind(sheet, filter.param(Filter::pane), Map.of(Pane.DETAILS, details, Pane.HISTORY, history));
        }
    }

    @Route("comment")
    public static class CommentView extends Div {
        final TextField comment = new TextField();

        public CommentView() {
            LeaveConfirmation.whenChanged(this, () -> !comment.isEmpty());
            add(comment);
        }
    }

    @Test
    void aHalfWrittenCommentAsksBeforeItIsLeft() {
        stock(CommentView.class, CatalogView.class);
        open("/comment");
        _setValue(view(CommentView.class).comment, "half");
        history.follow("/catalog");
        assertThat(_get(Dialog.class).isOpened()).isTrue();
        assertThat(history.url()).isEqualTo("/comment");
    }

    public record Range(@Min(0) Integer from, @Min(0) Integer to) {}

    @Test
    void everyComponentShowsTheUrl() {
        stock(CatalogView.class);
        open("/catalog?text=a&category=desks&featured=lamps&sort=-name&selected=3&pane=history");
        CatalogView view = view(CatalogView.class);
        assertThat(view.search.getValue()).isEqualTo("a");
        assertThat(view.categories.getValue()).containsExactly(Category.DESKS);
        assertThat(view.featured.getValue()).isEqualTo(Category.LAMPS);
        assertThat(view.grid.getSortOrder()).hasSize(1);
        assertThat(view.grid.getSelectedItems()).containsExactly(new Product(3, "Lamp"));
        assertThat(view.sheet.getSelectedIndex()).isEqualTo(1);
    }

    @Test
    void aFormReachesTheUrlOnlyWhenAppliedAndValid() {
        stock(RangeForm.class);
        open("/range?from=1");
        RangeForm form = view(RangeForm.class);
        _setValue(form.from, 5);
        _setValue(form.to, -1);
        _click(_get(Button.class));
        assertThat(history.url()).isEqualTo("/range?from=1");
        assertThat(form.problem.getText()).isEqualTo("to must be greater than or equal to 0");

        _setValue(form.to, 9);
        _click(_get(Button.class));
        assertThat(history.entries()).containsExactly("/range?from=1", "/range?from=5&to=9");
        history.back();
        assertThat(form.from.getValue()).isEqualTo(1);
        assertThat(form.to.getValue()).isNull();
    }

    @Test
    void aChangedFormAsksBeforeItIsLeft() {
        stock(RangeForm.class, CatalogView.class);
        open("/range");
        LeaveConfirmation.whenChanged(view(RangeForm.class), view(RangeForm.class).binder);
        _setValue(view(RangeForm.class).from, 5);
        history.follow("/catalog");
        assertThat(_get(Dialog.class).isOpened()).isTrue();
        assertThat(history.url()).isEqualTo("/range");

        _click(_get(Button.class, spec -> spec.withId("stay")));
        assertThat(history.url()).isEqualTo("/range");

        history.follow("/catalog");
        _click(_get(Button.class, spec -> spec.withId("leave")));
        assertThat(history.url()).isEqualTo("/catalog");
    }
}
