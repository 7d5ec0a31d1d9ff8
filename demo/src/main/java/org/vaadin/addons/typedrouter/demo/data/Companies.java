package org.vaadin.addons.typedrouter.demo.data;

import org.springframework.data.jpa.repository.JpaRepository;

/** Reads companies. */
public interface Companies extends JpaRepository<Company, Long> {}
