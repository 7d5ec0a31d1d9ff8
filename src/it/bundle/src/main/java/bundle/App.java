package bundle;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication(
        excludeName = {
            "com.vaadin.flow.spring.SpringSecurityAutoConfiguration",
            "org.springframework.boot.autoconfigure.security.servlet.SecurityAutoConfiguration"
        })
public class App {

    public static void main(String[] args) {
        SpringApplication.run(App.class, args);
    }
}
