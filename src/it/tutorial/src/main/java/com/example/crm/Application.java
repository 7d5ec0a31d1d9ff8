package com.example.crm;

import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class Application {

    public static void main(String[] args) {
        SpringApplication.run(Application.class, args);
    }

    @Bean
    ApplicationRunner sampleData(CustomerRepository customers) {
        return args -> {
            for (int i = 1; i <= 200; i++) {
                Customer customer = new Customer();
                customer.setName("Customer " + i);
                customers.save(customer);
            }
        };
    }
}
