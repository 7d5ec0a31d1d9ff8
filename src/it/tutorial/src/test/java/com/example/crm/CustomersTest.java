package com.example.crm;

import static com.github.mvysny.kaributesting.v10.GridKt._clickItem;
import static com.github.mvysny.kaributesting.v10.GridKt._getFormattedRow;
import static com.github.mvysny.kaributesting.v10.LocatorJ._assertNone;
import static com.github.mvysny.kaributesting.v10.LocatorJ._assertOne;
import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.vaadin.addons.typedrouter.testkit.RouterAssertions.assertAt;

import com.example.crm.Pages.CustomerList;
import com.example.crm.Pages.EditCustomer;
import com.github.mvysny.fakeservlet.FakeRequest;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.github.mvysny.kaributesting.v10.Routes;
import com.github.mvysny.kaributesting.v10.spring.MockSpringServlet;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.textfield.TextField;
import jakarta.servlet.http.HttpSession;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ApplicationContext;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.test.context.support.WithMockUser;
import org.vaadin.addons.typedrouter.testkit.MemoryHistory;

@SpringBootTest
class CustomersTest {

    @Autowired
    ApplicationContext spring;

    @BeforeEach
    void start() {
        MockVaadin.setMockRequestFactory(CustomersTest::requestOfTheMockUser);
        Routes views = new Routes().autoDiscoverViews("com.example.crm");
        MockVaadin.setup(UI::new, new MockSpringServlet(views, spring, UI::new));
    }

    // Vaadin asks the request who the user is, and Karibu's own request has none.
    private static FakeRequest requestOfTheMockUser(HttpSession session) {
        Authentication user = SecurityContextHolder.getContext().getAuthentication();
        Set<String> roles = user == null ? Set.of() : AuthorityUtils.authorityListToSet(user.getAuthorities());
        FakeRequest request = new FakeRequest(session);
        request.setUserPrincipalInt(user);
        request.setUserInRole((principal, role) -> roles.contains("ROLE_" + role));
        return request;
    }

    @AfterEach
    void stop() {
        MockVaadin.tearDown();
    }

    @Test
    @WithMockUser
    void aSavedNameShowsInTheListAndBackKeepsTheFilter() {
        MemoryHistory history = MemoryHistory.open("/customers?q=137");
        Grid<?> grid = _get(Grid.class);

        _clickItem(grid, 0);
        assertAt(history, new EditCustomer(137));

        _setValue(_get(TextField.class, spec -> spec.withLabel("Name")), "Shop 137");
        _click(_get(Button.class, spec -> spec.withText("Save")));
        history.roundTrip();
        assertEquals(List.of("Shop 137"), _getFormattedRow(grid, 0));

        history.back();
        assertAt(history, new CustomerList().with(new Filter("137")));
        assertEquals(Set.of(), grid.getSelectedItems());
    }

    @Test
    @WithMockUser
    void anUnknownIdKeepsTheList() {
        MemoryHistory history = MemoryHistory.open("/customers/999");
        _assertOne(Grid.class);
        _assertOne(NoSuchCustomer.class);

        history.follow("/customers/abc");
        _assertOne(Grid.class);
        _assertOne(NoSuchCustomer.class);
    }

    @Test
    void aVisitorMustLogIn() {
        MemoryHistory.open("/customers/1");

        _assertOne(LoginView.class);
        _assertNone(CustomerEditor.class);
    }
}
