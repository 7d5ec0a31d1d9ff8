package org.vaadin.addons.typedrouter.demo.data;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.math.BigDecimal;

@Entity
@Table(name = "item")
class ItemEntity {

    @Id
    private long id;

    @Version
    private int version;

    private String name = "";

    @Enumerated(EnumType.STRING)
    private Category category = Category.LAMP;

    private String material = "";
    private BigDecimal price = BigDecimal.ZERO;
    private int stock;
    private double rating;

    void rename(String name) {
        this.name = name;
    }

    Item toItem() {
        return new Item(id, version, name, category, material, price, stock, rating);
    }
}
