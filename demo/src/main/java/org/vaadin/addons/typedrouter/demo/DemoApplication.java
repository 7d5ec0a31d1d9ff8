package org.vaadin.addons.typedrouter.demo;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.core.env.Environment;

/** Starts the demo. */
@SpringBootApplication
public class DemoApplication {

    public static void main(String[] args) {
        Environment settings =
                SpringApplication.run(DemoApplication.class, args).getEnvironment();
        String address = settings.getProperty("server.address", "localhost");
        String context = settings.getProperty("server.servlet.context-path", "").replaceFirst("/$", "");
        System.out.printf(
                "%nThe demo is ready at http://%s:%s%s/ (Ctrl+C stops it)%n",
                address.contains(":") ? "[" + address + "]" : address,
                settings.getProperty("local.server.port"),
                context);
    }
}
