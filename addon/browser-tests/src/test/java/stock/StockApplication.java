package stock;

import browser.Apps;
import browser.NoSecurityOrDatabase;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.spring.annotation.EnableVaadin;
import java.io.IOException;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import stock.views.Command;

/** Stock views and nothing else. It names no class of the add-on, so it runs without the jars. */
@Configuration
@EnableVaadin("stock.views")
@NoSecurityOrDatabase
public class StockApplication {

    @Bean
    VaadinServiceInitListener commands() {
        return event -> event.getSource().addUIInitListener(init -> Command.listen(init.getUI()));
    }

    /** Prints the address, and runs until its input is closed. */
    public static void main(String[] arguments) throws IOException {
        System.out.println(Apps.baseUrl(StockApplication.class));
        System.in.readAllBytes();
        System.exit(0);
    }
}
