package org.vaadin.addons.typedrouter.demo.data;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

/** Reads and saves customers. */
public interface Contacts extends JpaRepository<Contact, Long> {

    /** Those whose name has a text in it, of any company if none is given. */
    String MATCHING =
            " where locate(lower(:text), lower(c.name)) > 0 and (:company is null or c.company.id = :company)";

    @Query("select c from Contact c left join fetch c.company" + MATCHING + " order by c.id")
    List<Contact> find(String text, @Nullable Long company, Pageable page);

    @Query("select count(c) from Contact c" + MATCHING)
    long count(String text, @Nullable Long company);

    /** Returns the place of a customer among those that are found, if it is one of them. */
    @Query("select case when max(c.id) = :id then count(c) - 1 end from Contact c" + MATCHING + " and c.id <= :id")
    Optional<Long> position(String text, @Nullable Long company, long id);
}
