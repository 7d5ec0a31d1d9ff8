package bundle;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.contextmenu.ContextMenu;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.dependency.Uses;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.menubar.MenuBar;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.sidenav.SideNav;
import com.vaadin.flow.component.tabs.TabSheet;
import com.vaadin.flow.component.textfield.TextField;

/** The lab is test code, which the bundle's scanner does not read. Dialog is left out: the add-on must bring it. */
@Uses(Button.class)
@Uses(ComboBox.class)
@Uses(RadioButtonGroup.class)
@Uses(ContextMenu.class)
@Uses(MenuBar.class)
@Uses(Notification.class)
@Uses(DatePicker.class)
@Uses(Grid.class)
@Uses(Select.class)
@Uses(SideNav.class)
@Uses(TabSheet.class)
@Uses(TextField.class)
public class LabComponents implements AppShellConfigurator {}
