package com.example.crm;

import static com.github.mvysny.kaributesting.v10.GridKt._getFormattedRow;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.github.mvysny.fakeservlet.FakeRequest;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.github.mvysny.kaributesting.v10.Routes;
import com.github.mvysny.kaributesting.v10.spring.MockSpringServlet;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ApplicationContext;
import org.vaadin.addons.typedrouter.testkit.MemoryHistory;

/** The tutorial's app as it is after the first step. The reader does not see this file. */
@SpringBootTest
class FirstStepTest {

    @AfterEach
    void stop() {
        MockVaadin.tearDown();
    }

    @Test
    void theSearchIsInTheUrl(@Autowired ApplicationContext spring) {
        MockVaadin.setMockRequestFactory(session -> {
            FakeRequest request = new FakeRequest(session);
            request.setUserPrincipalInt(() -> "user");
            return request;
        });
        Routes views = new Routes().autoDiscoverViews("com.example.crm");
        MockVaadin.setup(UI::new, new MockSpringServlet(views, spring, UI::new));

        MemoryHistory history = MemoryHistory.open("/customers?q=137");
        Grid<?> grid = _get(Grid.class);
        assertEquals(List.of("Customer 137"), _getFormattedRow(grid, 0));

        _setValue(_get(TextField.class), "42");
        assertEquals("/customers?q=42", history.url());
        assertEquals(List.of("Customer 42"), _getFormattedRow(grid, 0));
    }
}
