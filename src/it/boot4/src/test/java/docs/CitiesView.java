package docs;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.masterdetaillayout.MasterDetailLayout;
import docs.Vaadin25Page.Cities;
import docs.Vaadin25Page.City;
import java.util.Optional;
import org.vaadin.addons.typedrouter.component.GridBindings;
import org.vaadin.addons.typedrouter.navigation.Navigator;

public class CitiesView extends MasterDetailLayout {
    private final Navigator nav = Navigator.of(this);

    public CitiesView() {
        Grid<String> grid = new Grid<>();
        grid.addColumn(name -> name).setHeader("City");
        grid.setItems("Oslo", "Riga", "Turku");
        GridBindings.bindSelection(grid, nav.param(City.class, City::name), name -> name, Optional::of);

        setMaster(grid);
        setMasterSize("20rem");
        setDetailSize("20rem");
        addBackdropClickListener(click -> nav.navigate(new Cities()));
        addDetailEscapePressListener(press -> nav.navigate(new Cities()));
    }
}
