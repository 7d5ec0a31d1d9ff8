package org.vaadin.addons.typedrouter.demo.data;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Version;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A customer. Its id is 0 until it has been saved. */
@Entity
public class Contact implements Serializable {
    private static final long serialVersionUID = 1L;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Version
    private int version;

    @NotBlank
    @Size(max = 80)
    private String name = "";

    @Email(regexp = "|.+@.+\\..+")
    @Size(max = 120)
    private String email = "";

    @ManyToOne
    private @Nullable Company company;

    public long getId() {
        return id;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getEmail() {
        return email;
    }

    public void setEmail(String email) {
        this.email = email;
    }

    public @Nullable Company getCompany() {
        return company;
    }

    public void setCompany(@Nullable Company company) {
        this.company = company;
    }
}
