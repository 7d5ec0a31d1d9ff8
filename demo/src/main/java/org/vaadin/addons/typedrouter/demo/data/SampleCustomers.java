package org.vaadin.addons.typedrouter.demo.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Fills the database with the same 1,000 made-up customers at each start, before the server takes requests. */
@Component
public class SampleCustomers implements SmartInitializingSingleton {

    /** The ids go from 1 to this. */
    public static final int CUSTOMERS = 1000;

    private static final List<String> FIRST = List.of(
            ("Ada Aino Amir Ana Ben Carla Chen Dara Eero Elif Emma Farid Greta Hana Hugo Ines Ivan Jonas Kai Lena"
                            + " Luca Maja Mei Milo Nadia Nils Noor Olga Omar Pia Ravi Rosa Sami Sara Theo Uma Vera Wen Yuki Zoe")
                    .split(" "));
    private static final List<String> LAST =
            List.of(("Abara Berg Costa Dahl Eriksen Fischer Garcia Haddad Ito Jansen Koski Lind Moreau Novak"
                            + " Okafor Petrov Quinn Rossi Silva Tanaka Ueda Varga Weber Yilmaz Zhou")
                    .split(" "));
    private static final List<String> COMPANIES = List.of(
            "Alder Hotels",
            "Birch & Co",
            "Cedar Studio",
            "Elm Offices",
            "Fir Interiors",
            "Hazel Cafes",
            "Larch Living",
            "Maple Schools");

    private final JdbcTemplate jdbc;

    SampleCustomers(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public void afterSingletonsInstantiated() {
        for (int i = 0; i < COMPANIES.size(); i++) {
            jdbc.update("insert into company (id, name) values (?, ?)", i + 1, COMPANIES.get(i));
        }
        List<String> names = new ArrayList<>();
        FIRST.forEach(first -> LAST.forEach(last -> names.add(first + " " + last)));
        Random random = new Random(1);
        Collections.shuffle(names, random);
        jdbc.batchUpdate(
                "insert into contact (version, name, email, company_id) values (0, ?, ?, ?)",
                names.stream()
                        .limit(CUSTOMERS)
                        .map(name -> new Object[] {
                            name,
                            name.toLowerCase(Locale.ROOT).replace(' ', '.') + "@example.com",
                            random.nextInt(COMPANIES.size()) + 1
                        })
                        .toList());
    }
}
