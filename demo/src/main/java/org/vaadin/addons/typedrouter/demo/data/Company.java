package org.vaadin.addons.typedrouter.demo.data;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.io.Serializable;

/** Where customers work. Like many entities, it has no {@code equals}. */
@Entity
public class Company implements Serializable {
    private static final long serialVersionUID = 1L;

    @Id
    private long id;

    private String name = "";

    public long getId() {
        return id;
    }

    public String getName() {
        return name;
    }
}
